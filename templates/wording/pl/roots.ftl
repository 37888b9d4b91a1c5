## roots

roots-statement = Rozwiąż równanie `f(x) = 0`. Podaj dokładne wartości wszystkich rozwiązań rzeczywistych.
roots-equation = Rozwiąż równanie { $equation }. Podaj dokładne wartości wszystkich rozwiązań rzeczywistych.
step-solving-factors = Pierwiastki czynników
roots-product = { $known ->
    [yes] Zgodnie z powyższym rozkładem równanie
   *[no] Równanie
    } ma postać { $equation }. Iloczyn jest równy 0, gdy któryś z czynników jest równy 0.
roots-zero = Czynnik `x` daje `x = 0`.
roots-linear = Z równania `{ $factor } = 0` mamy { $roots }.
roots-power = Z równania `{ $factor } = 0` mamy { $power }, czyli { $roots }.
roots-positive = Dla każdego `x` mamy `{ $factor } > 0`, więc to wyrażenie nigdy nie jest zerem.
roots-no-square = Wyrażenie { $factor } jest trójmianem kwadratowym względem { $power } i `{ term-discriminant } = { $discriminant } < 0`, więc nigdy nie jest zerem.
roots-negative-discriminant = Dla równania `{ $factor } = 0` mamy `{ term-discriminant } = { $discriminant } < 0`, więc nie ma ono rozwiązań rzeczywistych.
roots-square = Równanie `{ $factor } = 0` to `{ $product } = 0`, więc { $roots } jest pierwiastkiem dwukrotnym.
roots-rational = Dla równania `{ $factor } = 0` mamy `{ term-discriminant } = { $discriminant }`, więc { $formula }, czyli { $roots }.
roots-formula = Dla równania `{ $factor } = 0` mamy `{ term-discriminant } = { $discriminant }`, więc { $formula }.
roots-between = { ", " }
roots-multiple = { $root } (krotność { $power })
roots-none = brak rozwiązań rzeczywistych
blank-exact-root = Rozwiązanie `x_{ $number }` (różne rozwiązania rosnąco, w zaokrągleniu do 2 miejsc po przecinku):
