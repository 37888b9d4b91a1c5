## approximate

approximate-statement = Wyznacz wszystkie pierwiastki rzeczywiste wielomianu `f(x)`{ term-where }. Wyniki zaokrąglij do { $digits ->
    [0] liczb całkowitych
    [one] jednego miejsca po przecinku
    [2] dwóch miejsc po przecinku
    [3] trzech miejsc po przecinku
    [4] czterech miejsc po przecinku
   *[other] { $digits } miejsc po przecinku
    }.
step-narrowing = Zawężanie przedziałów
narrowing-nothing = Nie ma pierwiastków, które trzeba by przybliżać.
narrowing-squarefree = W pierwiastku wielokrotnym wielomian `f(x)` nie musi zmieniać znaku. Dzieląc go przez `gcd(f, f')`, dostajemy wielomian { $definition } o tych samych pierwiastkach, ale jednokrotnych.
narrowing-intro = Każdy przedział `a < x < b` zawężamy, ustalając kolejne cyfry: wybieramy tę jego część, w której wielomian `{ $name }(x)` zmienia znak. Na koniec sprawdzamy znak w środku przedziału, aby ustalić, w którą stronę zaokrąglić wynik. Wartości wielomianu podajemy z dokładnością do trzech cyfr znaczących.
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
theory-approximate = Jeśli `f(a)` i `f(b)` mają przeciwne znaki, to między punktami `a` oraz `b` leży pierwiastek wielomianu. Znak w punkcie pośrednim wskazuje, po której stronie tego punktu go szukać.
