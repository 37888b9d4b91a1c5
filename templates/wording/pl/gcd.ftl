## gcd

gcd-statement = Stosując algorytm Euklidesa, wyznacz największy wspólny dzielnik wielomianu `f(x)` i jego pochodnej.
gcd-statement-with = Stosując algorytm Euklidesa, wyznacz największy wspólny dzielnik wielomianów `f(x)` i `g(x)`.
step-euclid = Algorytm Euklidesa
euclid-intro = Wykonujemy dzielenie z resztą, a potem każdy dzielnik dzielimy przez otrzymaną resztę. Niezerowy czynnik stały nie wpływa na wspólne dzielniki, więc można go pominąć.
gcd-coprime = Doszliśmy do niezerowej stałej, więc wielomiany są względnie pierwsze.
gcd-last-divisor = Ostatnia reszta jest równa 0, więc największym wspólnym dzielnikiem jest wielomian, przez który dzieliliśmy na końcu. Zapisujemy go tak, by miał względnie pierwsze współczynniki całkowite i dodatni współczynnik wiodący.
gcd-no-multiple-root = Zatem wielomian `f(x)` nie ma pierwiastków wielokrotnych.
gcd-multiple-roots = Pierwiastki tego dzielnika (także zespolone) to pierwiastki wielokrotne wielomianu `f(x)`.
blank-coefficient = { $power ->
    [0] Wyraz wolny
    [1] Współczynnik przy `x`
   *[other] Współczynnik przy `x^{ $power }`
    } (współczynniki całkowite, względnie pierwsze, wiodący dodatni; wpisz 0, jeśli takiego wyrazu nie ma):
theory-gcd-title = Algorytm Euklidesa
theory-gcd = Jeśli `f = q g + r`, to `gcd(f, g) = gcd(g, r)`. Ostatnia niezerowa reszta w kolejnych dzieleniach jest więc największym wspólnym dzielnikiem, z dokładnością do stałego czynnika.
