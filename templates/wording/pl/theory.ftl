## Teoria i dowód

theory-heading = Definicje i twierdzenia
theory-example = Przykład
theory-changes-title = Zmiany znaku
theory-changes = Z ciągu liczb wykreślamy zera. Każda para sąsiednich liczb o przeciwnych znakach to jedna zmiana znaku. Na przykład w ciągu `3`; `0`; `-1`; `-4`; `2` są dwie zmiany znaku.
theory-chain-title = Ciąg Sturma
theory-chain = Przyjmujemy `f_0(x) = f(x)` i `f_1(x) = f'(x)`. Każdy następny wyraz `f_(k+1)` to reszta z dzielenia `f_(k-1)` przez `f_k`, wzięta ze znakiem przeciwnym. Kończymy, gdy reszta jest równa 0; ostatni niezerowy wyraz oznaczamy przez `f_m`. Każdy wyraz wolno pomnożyć przez liczbę dodatnią. Przez `V(x)` oznaczamy liczbę zmian znaku w ciągu `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Twierdzenie Sturma
theory-sturm = Jeśli `a < b` i żadna z tych liczb nie jest pierwiastkiem wielokrotnym wielomianu `f(x)`, to liczba jego różnych pierwiastków rzeczywistych spełniających warunek `a < x <= b` jest równa `V(a) - V(b)`. Gdy koniec przedziału jest pierwiastkiem wielokrotnym, najpierw dzielimy wszystkie wyrazy ciągu przez ostatni.
proof-heading = Dowód twierdzenia Sturma
proof-start = Ciąg powstaje, z dokładnością do stałych czynników, według algorytmu Euklidesa, więc `f_m` jest największym wspólnym dzielnikiem `f` i `f'`. Załóżmy najpierw, że nie ma pierwiastków wielokrotnych (także zespolonych), czyli `f_m` jest niezerową stałą. Wyrazy ciągu mają skończenie wiele miejsc zerowych i jako funkcje ciągłe zachowują między nimi znak, więc `V(x)` może się zmienić tylko w takim miejscu. Z konstrukcji ciągu dla `0 < k < m` istnieją taki wielomian `q_k` i taka liczba `c_k`, że
proof-neighbours-title = Sąsiednie wyrazy nie zerują się jednocześnie
proof-neighbours = Gdyby `f_(k-1)` i `f_k` były w pewnym punkcie równe 0, to na mocy tej równości zerowałby się tam też `f_(k+1)`, i tak dalej aż do `f_m`. Tymczasem `f_m` nigdzie się nie zeruje.
proof-inner-title = Miejsce zerowe wyrazu pośredniego nie wpływa na liczbę zmian znaku
proof-inner = Jeśli `f_k(t) = 0`, gdzie `0 < k < m`, to `f_(k-1)(t) = -c_k f_(k+1)(t)`. Oba sąsiednie wyrazy są w punkcie `t` różne od zera, mają więc przeciwne znaki w tym punkcie i w pewnym jego otoczeniu. Niezależnie od znaku `f_k(x)` w tej trójce wyrazów jest dokładnie jedna zmiana znaku.
proof-root-title = W pierwiastku ubywa jedna zmiana znaku
proof-root = Niech `f(t) = 0`. Wtedy `f'(t) != 0` i w pewnym otoczeniu punktu `t` wyraz `f_1` ma stały znak, taki jak `f'(t)`. Jeśli `f'(t) > 0`, to wielomian `f(x)` w tym otoczeniu rośnie, więc wyrazy `f_0`, `f_1` mają znaki `(-, +)` na lewo od `t` oraz `(+, +)` na prawo. Jeśli `f'(t) < 0`, są to odpowiednio znaki `(+, -)` oraz `(-, -)`. W obu przypadkach ubywa jedna zmiana znaku, i to już w samym punkcie `t`, bo zero pomijamy.
proof-sum-title = Podsumowanie
proof-sum = Zatem liczba `V(x)` maleje o 1 w każdym pierwiastku wielomianu `f(x)`, a poza tym się nie zmienia. Różnica `V(a) - V(b)` jest więc liczbą pierwiastków spełniających warunek `a < x <= b`.
proof-multiple-title = Pierwiastki wielokrotne
proof-multiple = W ogólnym przypadku `f_m` dzieli każdy wyraz ciągu. Ilorazy `h_k = f_k / f_m` spełniają te same równości oraz `h_m = 1`, więc dwa pierwsze kroki stosują się także do nich. Niech `t` będzie pierwiastkiem o krotności `n`, czyli `f = (x - t)^n g`, gdzie `g(t) != 0`. Wtedy `f' = (x - t)^(n-1) (n g + (x - t) g')`, a ostatni nawias nie zeruje się w punkcie `t`. Zatem czynnik `x - t` występuje w wielomianie `f_m` dokładnie `n - 1` razy, skąd `h_0(t) = 0` i `h_1(t) != 0`. W pobliżu `t` iloraz `h_0 / h_1` jest dodatnią wielokrotnością ułamka `f / f' = (x - t) g / (n g + (x - t) g')`, który ma taki znak jak `x - t`. Wyrazy `h_0` i `h_1` mają więc różne znaki tuż przed `t`, a jednakowe tuż za nim: ubywa jedna zmiana znaku. Ponieważ `h_0` ma te same pierwiastki co `f`, twierdzenie zachodzi dla ciągu `h_k`. Wreszcie dzielenie przez `f_m(x) != 0` zachowuje wszystkie znaki albo wszystkie odwraca, więc oba ciągi mają tę samą liczbę zmian znaku.
method-number = { $number }.
method-chain-title = Metoda Sturma
method-chain = Zacznij ciąg Sturma od `f_0 = f` i `f_1 = f'`.
method-divide = Podziel `f_0` przez `f_1` i zmień znak reszty: to jest `f_2`. Tak samo z dzielenia `f_1` przez `f_2` otrzymasz `f_3` i tak dalej, aż dojdziesz do stałej albo do dzielenia bez reszty.
method-table = Podstaw liczbę `x` do wszystkich wyrazów i policz, ile razy kolejne wartości zmieniają znak (zera pomiń). To jest `V(x)`. Dla `V(+inf)` weź znaki współczynników wiodących; dla `V(-inf)` zmień je na przeciwne w wyrazach stopnia nieparzystego.
method-count = Liczba różnych pierwiastków spełniających warunek `a < x <= b` jest równa `V(a) - V(b)`.
theory-infinity-title = Końce nieskończone
theory-infinity = Dla `x` dostatecznie dużych co do modułu każdy wielomian ciągu ma znak swojego najwyższego wyrazu, więc `V(x)` przestaje się zmieniać. Te dwie wartości oznaczamy przez `V(+inf)` i `V(-inf)`. Twierdzenie zachodzi także dla nich: wszystkich różnych pierwiastków rzeczywistych jest `V(-inf) - V(+inf)`.
theory-stop-title = Wcześniejsze zakończenie
theory-stop = Ciąg wolno zakończyć na wyrazie, który nie ma pierwiastków w badanym przedziale ani na jego końcach: dalsze wyrazy dodają w każdym punkcie tego przedziału tyle samo zmian znaku.
proof-outline-title = Plan dowodu
proof-outline = Badamy, jak zmienia się `V(x)`, gdy `x` rośnie. Pokażemy, że w miejscu zerowym wyrazu pośredniego liczba ta się nie zmienia, a w pierwiastku wielomianu `f(x)` maleje dokładnie o 1. Najpierw zrobimy to dla pierwiastków jednokrotnych, a potem sprowadzimy do nich przypadek ogólny.
proof-infinity-title = Końce nieskończone
proof-infinity = Na prawo od miejsc zerowych wszystkich wielomianów ciągu każdy z nich ma znak swojego najwyższego wyrazu, więc `V(x)` ma tam stałą wartość `V(+inf)`. Podobnie na lewo od nich ma wartość `V(-inf)`. Biorąc `a` lub `b` tak daleko, otrzymujemy twierdzenie dla końca nieskończonego.
