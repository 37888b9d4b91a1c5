## bounds

bounds-statement = Badając znaki pochodnych (metoda Newtona szacowania pierwiastków), wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków { term-of }. Za każdym razem wybierz najmniejszą dodatnią liczbę całkowitą spełniającą warunek tej metody.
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
theory-bounds-title = Metoda Newtona szacowania pierwiastków
theory-bounds = Jeśli wielomian `f(x)` stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to `f(x) > 0` dla `x >= c`, więc każdy pierwiastek rzeczywisty jest mniejszy od `c`.
method-bounds-title = Szacowanie pierwiastków
method-bounds = Zapisz wielomiany `f(x)`, `x^n f(1/x)`, `f(-x)` i `x^n f(-1/x)`, gdzie `n` to stopień. Te o ujemnym współczynniku wiodącym pomnóż przez `-1`.
method-bounds-search = Dla każdego z nich znajdź najmniejsze `c = 1, 2, 3, ...`, dla którego on i wszystkie jego pochodne mają wartości dodatnie. Oznacz te liczby przez `c_1`, `c_2`, `c_3` i `c_4`.
method-bounds-read = Pierwiastki dodatnie spełniają warunek `1/c_2 < x < c_1`, a ujemne – warunek `-c_3 < x < -1/c_4`.

## bounds (method: lagrange)

lagrange-statement = Stosując oszacowanie Lagrange’a, wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków { term-of }. Wartość ze wzoru zaokrąglaj za każdym razem w górę do liczby całkowitej.
lagrange-rule = Współczynnik wiodący `a_0` ma być dodatni (w razie potrzeby zmieniamy wszystkie znaki). Niech pierwszy ujemny współczynnik stoi przy potędze o `k` niższej, a `B` będzie największą z wartości bezwzględnych ujemnych współczynników. Każdy pierwiastek dodatni jest mniejszy od { $formula }.
lagrange-none = Nie ma ujemnych współczynników, więc ten wielomian jest dodatni dla `x > 0`. Zatem `f(x)` nie ma pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }.
lagrange-found = Tutaj `a_0 = { $leading }`, `k = { $place }`, `B = { $largest }`. Ponieważ { $estimate }, przyjmujemy `c = { $bound }`. Zatem każdy { $negative ->
    [yes] ujemny
   *[no] dodatni
    } pierwiastek spełnia nierówność { $inequality }.
blank-lagrange = Oszacowanie Lagrange’a dodatnich pierwiastków { $polynomial }, zaokrąglone w górę do liczby całkowitej (0, gdy współczynniki są jednego znaku):
method-lagrange-title = Oszacowanie Lagrange’a
method-lagrange = { method-bounds }
method-lagrange-bound = Dla każdego z nich oblicz oszacowanie Lagrange’a i zaokrąglij je w górę. Oznacz te liczby przez `c_1`, `c_2`, `c_3` i `c_4`.
theory-lagrange-title = Twierdzenie Lagrange’a
theory-lagrange = Niech w wielomianie `a_0 x^n + a_1 x^(n-1) + ... + a_n` będzie `a_0 > 0`, niech `a_k` będzie pierwszym ujemnym współczynnikiem, a `B` największą z wartości bezwzględnych ujemnych współczynników. Każdy pierwiastek dodatni jest mniejszy od `1 + (B / a_0)^(1/k)`. Gdy ujemnych współczynników nie ma, nie ma też pierwiastków dodatnich.

## bounds (method: cauchy)

cauchy-statement = Stosując oszacowanie Cauchy’ego (przez największy współczynnik), wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków { term-of }.
step-upper-bound = Ograniczenie górne
step-lower-bound = Ograniczenie dolne
cauchy-rule = Niech `a_0` będzie współczynnikiem wiodącym, a `A` największą z wartości bezwzględnych pozostałych współczynników. Wartość bezwzględna każdego pierwiastka jest mniejsza od `1 + A / |a_0|`.
cauchy-found = Tutaj `|a_0| = { $leading }`, `A = { $largest }` oraz { $sum }.
cauchy-upper = Zatem każdy pierwiastek spełnia nierówność `|x| < { $bound }`.
cauchy-reciprocal = Jeśli `x` jest niezerowym pierwiastkiem `f(x)`, to `1/x` jest pierwiastkiem wielomianu o współczynnikach w odwrotnej kolejności:
cauchy-lower = Stąd `|1/x| < { $bound }`, więc każdy niezerowy pierwiastek `f(x)` spełnia nierówność `|x| > { $limit }`.
blank-cauchy-upper = Ograniczenie górne Cauchy’ego wartości bezwzględnych pierwiastków:
blank-cauchy-lower = Ograniczenie dolne Cauchy’ego wartości bezwzględnych niezerowych pierwiastków:
method-cauchy-title = Oszacowanie Cauchy’ego
method-cauchy = Oblicz ograniczenie Cauchy’ego `c_1` dla wielomianu `f(x)`.
method-cauchy-reciprocal = Odwróć kolejność współczynników i oblicz ograniczenie `c_2` dla otrzymanego wielomianu.
method-cauchy-read = Każdy niezerowy pierwiastek spełnia warunek `1/c_2 < |x| < c_1`.
theory-cauchy-title = Twierdzenie Cauchy’ego
theory-cauchy = { cauchy-rule } Dla pozostałych `x` najwyższy wyraz ma bowiem większy moduł niż suma wszystkich niższych.
