## bounds

bounds-statement = Stosując metodę Newtona (badanie znaków pochodnych), wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków wielomianu `f(x)`.
bounds-positive = Jeśli wielomian stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to wielomian ten nie ma pierwiastków `x >= c`. Gdy współczynnik wiodący jest ujemny, mnożymy wielomian przez `-1`. Za `c` podstawiamy kolejne liczby całkowite, zaczynając od 1.
bounds-negative = Podstawiamy `-x` w miejsce `x`: pierwiastkom ujemnym odpowiadają wtedy dodatnie pierwiastki nowego wielomianu.
bounds-reciprocal = Drugie ograniczenie, od strony zera, otrzymamy z poniższego wielomianu. Jego dodatnie pierwiastki są odwrotnościami dodatnich pierwiastków poprzedniego.
bounds-found = Pierwszą liczbą, dla której wszystkie wartości są dodatnie, jest `c = { $bound }`. Zatem każdy { $negative ->
    [yes] ujemny
   *[no] dodatni
    } pierwiastek wielomianu `f(x)` spełnia nierówność { $inequality }.
bounds-empty = Żadna liczba nie spełnia obu nierówności jednocześnie, więc takich pierwiastków nie ma.
bounds-key = ograniczenia pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }: { $span }
bounds-key-empty = brak pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }
blank-newton = Najmniejsza dodatnia liczba całkowita, jaką metoda Newtona daje dla { $polynomial }:
theory-bounds-title = Metoda Newtona ograniczania pierwiastków
theory-bounds = Jeśli wielomian `f(x)` stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to każdy pierwiastek rzeczywisty tego wielomianu jest mniejszy od `c`. Pozostałe trzy ograniczenia otrzymujemy tak samo z wielomianów `x^n f(1/x)`, `f(-x)` i `x^n f(-1/x)`, w razie potrzeby pomnożonych przez `-1`.
