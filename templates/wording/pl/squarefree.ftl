## squarefree

squarefree-statement = Wydziel czynniki wielokrotne wielomianu `f(x)`, tzn. zapisz go w postaci iloczynu potęg wielomianów, które są parami względnie pierwsze i nie mają czynników wielokrotnych.
step-gcds = Wspólne dzielniki
step-factors = Czynniki
squarefree-constant = Wielomian stały nie ma czynników do wydzielenia.
squarefree-intro = W największym wspólnym dzielniku wielomianu i jego pochodnej każdy czynnik nierozkładalny ma krotność o 1 mniejszą niż w samym wielomianie. Wyznaczamy kolejno takie dzielniki, aż otrzymamy 1.
squarefree-first-known = Pierwszy z tych dzielników wyznaczyliśmy wyżej.
squarefree-euclid = Stosujemy algorytm Euklidesa do wielomianów { $first } oraz { $second }:
squarefree-layers = Iloraz `u_k` jest iloczynem czynników o krotności co najmniej `k`, wziętych w pierwszej potędze:
squarefree-factors = Dzieląc każdy iloraz przez następny, dostajemy `F_k`, czyli iloczyn czynników o krotności dokładnie `k`:
blank-degree = Stopień czynnika o wykładniku { $power } (wpisz 0, jeśli takiego czynnika nie ma):
theory-squarefree-title = Czynniki wielokrotne
theory-squarefree = Pierwiastek `k`-krotny wielomianu `f(x)` jest pierwiastkiem `(k - 1)`-krotnym wielomianu `gcd(f, f')`. Wielomian `f(x)` nie ma więc pierwiastków wielokrotnych (także zespolonych) wtedy i tylko wtedy, gdy ten dzielnik jest stałą.
