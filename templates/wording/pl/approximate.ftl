## approximate

approximate-statement = Korzystając z twierdzenia Sturma, rozdziel pierwiastki rzeczywiste { term-of }{ term-where } i wyznacz ich przybliżone wartości. Wyniki zaokrąglij do { $digits ->
    [0] jedności
    [one] jednego miejsca po przecinku
    [2] dwóch miejsc po przecinku
    [3] trzech miejsc po przecinku
    [4] czterech miejsc po przecinku
   *[other] { $digits } miejsc po przecinku
    }.
step-narrowing = Zawężanie przedziałów
narrowing-nothing = Nie ma pierwiastków, które trzeba by przybliżać.
narrowing-squarefree = W pierwiastku wielokrotnym wielomian `f(x)` nie musi zmieniać znaku. Dzieląc go przez `gcd(f, f')`, dostajemy wielomian { $definition } o tych samych pierwiastkach, ale jednokrotnych.
narrowing-intro = Ustalamy kolejne cyfry: dzielimy przedział na 10 części i wybieramy tę, na której końcach `a` oraz `b` wielomian `{ $name }(x)` ma różne znaki. Znak w środku ostatniego przedziału wskazuje, w którą stronę zaokrąglić wynik. Wartości wielomianu zaokrąglamy do trzech cyfr znaczących.
narrowing-root = Przy przejściu przez pierwiastek { $place } wielomian `{ $name }(x)` zmienia znak z { $rises ->
    [yes] ujemnego na dodatni:
   *[no] dodatniego na ujemny:
    }
narrowing-step = Krok
narrowing-enclosed = Wszystkie liczby większe od { $lo } i mniejsze od { $hi } mają to samo zaokrąglenie, więc { $result }.
narrowing-exact = Mamy dokładnie `f({ $value }) = 0`, więc { $result }.
narrowing-tie = Mamy dokładnie `f({ $value }) = 0`. Pierwiastek leży w połowie między dwoma przybliżeniami. Wybieramy dalsze od zera, więc { $result }.
blank-root = Pierwiastek `x_{ $number }` (w kolejności rosnącej):
theory-approximate-title = Przybliżanie pierwiastka
theory-approximate = Jeśli `f(a)` i `f(b)` mają przeciwne znaki, to między punktami `a` oraz `b` leży pierwiastek wielomianu. Badamy punkt pośredni i zostawiamy tę część przedziału, na której końcach znaki nadal są różne.
method-approximate = Aby przybliżyć pierwiastek, ustalaj kolejne cyfry: zostawiaj dwie sąsiednie liczby, dla których `f(x)` ma różne znaki. Znak w środku między nimi wskaże, jak zaokrąglić wynik.

## approximate (method: bisection, newton)

bisection-statement = Zastosuj metodę bisekcji (połowienia przedziału).
newton-statement = Zastosuj metodę Newtona (stycznych) i uzasadnij poprawność zaokrąglenia.
bisection-intro = Wyznaczamy środek `c` przedziału o końcach `a` oraz `b` i zostawiamy tę połowę, w której `{ $name }(x)` zmienia znak. Powtarzamy to, aż długość przedziału nie przekroczy { $unit }. Wartości zaokrąglamy do trzech cyfr znaczących.
bisection-deciding = W ostatnim przedziale leży jeszcze punkt, w którym zmienia się zaokrąglenie, więc go sprawdzamy: { $values }.
newton-intro = Kolejnym przybliżeniem jest punkt, w którym styczna przecina oś poziomą. Liczymy z dwiema cyframi zapasowymi i kończymy, gdy wynik ustali się z dokładnością do { $unit }. Wartości `{ $name }(x)` i pochodnej podajemy z trzema cyframi znaczącymi.
newton-start = Dla pierwiastka { $place } zaczynamy od { $end ->
    [yes] końca `c_0 = { $start }`, gdzie `{ $name }(x)` i `{ $name }''(x)` mają ten sam znak:
   *[no] środka `c_0 = { $start }`, bo znak `{ $name }''(x)` nie wyróżnia żadnego końca:
    }
newton-midpoint = Dla { $values } styczna nie pomaga, więc bierzemy środek przedziału, o którym wiemy, że zawiera pierwiastek.
newton-deciding = Mały krok nie jest dowodem, więc sprawdzamy znaki tam, gdzie zmienia się zaokrąglenie: { $values }.
method-bisection-title = Metoda bisekcji
method-bisection = Korzystając z twierdzenia Sturma, znajdź dla każdego pierwiastka przedział, w którym nie ma innych.
method-bisection-step = Zbadaj znak `f(x)` w środku przedziału i zostaw tę połowę, w której znak się zmienia. Powtarzaj, aż długość przedziału nie przekroczy jednostki ostatniego miejsca po przecinku.
method-rounding = Upewnij się co do zaokrąglenia: zbadaj znak `f(x)` w sąsiednich punktach, w których zaokrąglenie się zmienia.
method-newton-title = Metoda Newtona (stycznych)
method-newton = { method-bisection }
method-newton-step = Zacznij od końca, w którym `f(x)` i `f''(x)` mają ten sam znak, a gdy to nie rozstrzyga, od środka. Zastępuj `c` przez `c - f(c) / f'(c)`, aż wynik się ustali.
theory-newton-title = Styczne
theory-newton = Styczna w punkcie `x = c` przecina oś poziomą w punkcie `c - f(c) / f'(c)`. Jeśli pochodne `f'` i `f''` nie zmieniają znaku między `c` a pierwiastkiem oraz `f(c) f''(c) > 0`, to punkt ten także leży między `c` a pierwiastkiem. Położenia pierwiastka dowodzi dopiero zmiana znaku.
