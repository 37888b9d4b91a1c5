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
