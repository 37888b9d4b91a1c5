## Teoria i dowód

theory-heading = Definicje i twierdzenia
theory-example = Przykład
theory-changes-title = Zmiany znaku
theory-changes = Z ciągu liczb wykreślamy zera. Każda para sąsiednich liczb o przeciwnych znakach to jedna zmiana znaku. Na przykład w ciągu `3`; `0`; `-1`; `-4`; `2` są dwie zmiany znaku.
theory-chain-title = Ciąg Sturma
theory-chain = Przyjmujemy `f_0(x) = f(x)` i `f_1(x) = f'(x)`. Każdy następny wyraz `f_(k+1)` to reszta z dzielenia `f_(k-1)` przez `f_k`, wzięta ze znakiem przeciwnym. Kończymy, gdy reszta jest równa 0; ostatni niezerowy wyraz oznaczamy przez `f_m`. Każdy wyraz wolno pomnożyć przez liczbę dodatnią. Przez `V(x)` oznaczamy liczbę zmian znaku w ciągu `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Twierdzenie Sturma
theory-sturm = Jeśli `a < b` i żadna z tych liczb nie jest pierwiastkiem wielokrotnym wielomianu `f(x)`, to liczba jego różnych pierwiastków rzeczywistych spełniających warunek `a < x <= b` jest równa `V(a) - V(b)`. Gdy koniec przedziału jest pierwiastkiem wielokrotnym, najpierw dzielimy wszystkie wyrazy ciągu przez ostatni, `f_m`.
proof-heading = Dowód twierdzenia Sturma
proof-start = Załóżmy najpierw, że wielomian `f(x)` nie ma pierwiastków wielokrotnych (także zespolonych), czyli ostatni wyraz `f_m` jest niezerową stałą. Zbadamy, jak zmienia się liczba `V(x)`, gdy `x` rośnie. Może się ona zmienić tylko tam, gdzie któryś wyraz ciągu jest równy 0. Z konstrukcji ciągu dla `0 < k < m` mamy
proof-neighbours-title = Sąsiednie wyrazy nie zerują się jednocześnie
proof-neighbours = Gdyby `f_(k-1)` i `f_k` były w pewnym punkcie równe 0, to na mocy tej równości zerowałby się tam też `f_(k+1)`, i tak dalej aż do `f_m`. Tymczasem `f_m` nigdzie się nie zeruje.
proof-inner-title = Miejsce zerowe wyrazu pośredniego nie wpływa na liczbę zmian znaku
proof-inner = Jeśli `f_k(t) = 0`, gdzie `0 < k < m`, to `f_(k-1)(t) = -c_k f_(k+1)(t)`. Oba sąsiednie wyrazy są w punkcie `t` różne od zera, mają więc przeciwne znaki w tym punkcie i w pewnym jego otoczeniu. Niezależnie od znaku `f_k(x)` w tej trójce wyrazów jest dokładnie jedna zmiana znaku.
proof-root-title = W pierwiastku ubywa jedna zmiana znaku
proof-root = Niech `f(t) = 0`. Wtedy `f'(t) != 0` i w pewnym otoczeniu punktu `t` wyraz `f_1` ma stały znak, taki jak `f'(t)`. Jeśli `f'(t) > 0`, to wielomian `f(x)` w tym otoczeniu rośnie, więc wyrazy `f_0`, `f_1` mają znaki `(-, +)` na lewo od `t` oraz `(+, +)` na prawo. Jeśli `f'(t) < 0`, są to odpowiednio znaki `(+, -)` oraz `(-, -)`. W obu przypadkach ubywa jedna zmiana znaku, i to już w samym punkcie `t`, bo zero pomijamy.
proof-sum-title = Podsumowanie
proof-sum = Zatem liczba `V(x)` maleje o 1 w każdym pierwiastku wielomianu `f(x)`, a poza tym się nie zmienia. Różnica `V(a) - V(b)` jest więc liczbą pierwiastków spełniających warunek `a < x <= b`.
proof-multiple-title = Pierwiastki wielokrotne
proof-multiple = W ogólnym przypadku `f_m` dzieli każdy wyraz ciągu. Ilorazy `h_k = f_k / f_m` spełniają te same równości, ostatni jest równy 1, a `h_0` ma te same pierwiastki co `f(x)`, wszystkie jednokrotne. Poza pierwiastkami iloczyn `h_0(x) h_1(x)` ma taki znak jak `f(x) f'(x)`, a ten w każdym pierwiastku zmienia znak z ujemnego na dodatni, bo jest połową pochodnej funkcji `(f(x))^2`, która ma tam minimum. Powyższe rozumowanie stosuje się więc do ciągu `h_k`. Tam, gdzie `f_m(x) != 0`, dzielenie zachowuje wszystkie znaki albo wszystkie odwraca, więc oba ciągi mają tę samą liczbę zmian znaku.
