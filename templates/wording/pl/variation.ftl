## count (method: variation)

variation-between-points = intervals
variation-statement = Badając monotoniczność, wyznacz liczbę różnych pierwiastków rzeczywistych { term-of }{ term-where }.
step-slope = Pochodna
step-variation = Monotoniczność i ekstrema
variation-factored = Zatem `f'(x) = { $product }`.
variation-numerator = Licznik jest równy { $product }.
variation-zeros = Miejsca zerowe pochodnej: { $zeros }.
variation-no-zeros = Pochodna nie ma miejsc zerowych.
variation-values = Obliczamy: { $values }.
variation-limit = `f(x) → { $limit }` dla `x → { $point }`
variation-limits = Granice: { $limits }.
variation-pole = W punkcie { $point } granica lewostronna jest równa { $left }, a prawostronna { $right }.
variation-table = Funkcja rośnie tam, gdzie `f'(x) > 0`, a maleje tam, gdzie `f'(x) < 0`:
variation-maximum = max { $value }
variation-minimum = min { $value }
variation-crossings = W { $count ->
    [1] przedziale
   *[other] każdym z przedziałów
    } { $intervals } funkcja jest monotoniczna i zmienia znak, więc ma tam dokładnie jedno miejsce zerowe.
variation-one-sign = W przedziale { $stretch } funkcja jest stale { $positive ->
    [yes] dodatnia
   *[no] ujemna
    }.
variation-root-in-table = Mamy `f({ $point }) = 0`, { $included ->
    [yes] więc `x = { $point }` jest pierwiastkiem; liczymy go raz.
   *[no] ale `x = { $point }` nie należy do przedziału.
    }
variation-no-root-in-table = Wartość w tabeli jest różna od 0.
variation-graph-description = Wykres funkcji z zaznaczonymi ekstremami
method-variation-title = Liczba pierwiastków a monotoniczność
method-variation = Oblicz pochodną i rozwiąż równanie `f'(x) = 0`.
method-variation-table = Zapisz w tabeli znak pochodnej między tymi punktami oraz wartości funkcji w tych punktach i na końcach przedziału.
method-variation-count = Naszkicuj wykres i policz jego punkty wspólne z osią poziomą.
theory-monotonic-title = Znak pochodnej
theory-monotonic = Funkcja rośnie w przedziale, w którym `f'(x) > 0`, a maleje w przedziale, w którym `f'(x) < 0`. Gdy pochodna zmienia znak z `+` na `-`, funkcja ma maksimum lokalne, a gdy z `-` na `+`, minimum lokalne.
theory-crossing-title = Pierwiastek w przedziale monotoniczności
theory-crossing = Funkcja ciągła i ściśle monotoniczna w przedziale przyjmuje każdą wartość pośrednią dokładnie raz. Ma więc wewnątrz niego jedno miejsce zerowe, gdy wartości na końcach mają różne znaki; w przeciwnym razie nie ma tam żadnego.
