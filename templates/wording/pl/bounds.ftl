## bounds

bounds-statement = Badając znaki pochodnych (metoda Newtona szacowania pierwiastków), wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków { term-of }. Za każdym razem wybierz najmniejszą dodatnią liczbę całkowitą spełniającą warunek.
bounds-positive = Jeśli wielomian stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to wielomian ten nie ma pierwiastków `x >= c`. Gdy współczynnik wiodący jest ujemny, mnożymy wielomian przez `-1`. Za `c` podstawiamy kolejne liczby całkowite, zaczynając od 1.
bounds-negative = Podstawiamy `-x` w miejsce `x`: pierwiastkom ujemnym odpowiadają wtedy dodatnie pierwiastki nowego wielomianu.
bounds-reciprocal = { $negative ->
    [yes] Jeśli `x` jest ujemnym pierwiastkiem wielomianu `f(x)`, to `-1/x` jest dodatnim pierwiastkiem poniższego wielomianu. Z nierówności `-1/x < c` wynika, że `x < -1/c`.
   *[no] Jeśli `x` jest dodatnim pierwiastkiem wielomianu `f(x)`, to `1/x` jest dodatnim pierwiastkiem poniższego wielomianu. Z nierówności `1/x < c` wynika, że `x > 1/c`.
    }
bounds-found = Najmniejszą dodatnią liczbą całkowitą, dla której wszystkie wartości są dodatnie, jest `c = { $bound }`. Zatem każdy { $negative ->
    [yes] ujemny
   *[no] dodatni
    } pierwiastek wielomianu `f(x)` spełnia nierówność { $inequality }.
bounds-empty = Żadna liczba nie spełnia obu nierówności jednocześnie, więc takich pierwiastków nie ma.
bounds-key = pierwiastki { $negative ->
    [yes] ujemne
   *[no] dodatnie
    } (o ile istnieją) leżą w przedziale { $span }
bounds-key-empty = brak pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }
blank-newton = Najmniejsza dodatnia liczba całkowita, jaką metoda Newtona daje dla { $polynomial }:
theory-bounds-title = Metoda Newtona ograniczania pierwiastków
theory-bounds = Jeśli wielomian `f(x)` stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to `f(x) > 0` dla `x >= c`, więc każdy pierwiastek rzeczywisty jest mniejszy od `c`.
method-bounds-title = Szacowanie pierwiastków
method-bounds = Zapisz wielomiany `f(x)`, `x^n f(1/x)`, `f(-x)` i `x^n f(-1/x)`, gdzie `n` to stopień. Te o ujemnym współczynniku wiodącym pomnóż przez `-1`.
method-bounds-search = Dla każdego z nich znajdź najmniejsze `c = 1, 2, 3, ...`, dla którego on i wszystkie jego pochodne mają wartości dodatnie. Oznacz te liczby przez `c_1`, `c_2`, `c_3` i `c_4`.
method-bounds-read = Pierwiastki dodatnie spełniają warunek `1/c_2 < x < c_1`, a ujemne – warunek `-c_3 < x < -1/c_4`.
