## roots

roots-statement = Find all real solutions of the equation `f(x) = 0`. Give exact values.
roots-equation = Find all real solutions of the equation { $equation }. Give exact values.
step-solving-factors = Solving
roots-product = { $known ->
    [yes] By the factorization above, the
   *[no] The
    } equation is { $equation }. A product is 0 when one of its factors is 0.
roots-zero = The factor `x` gives `x = 0`.
roots-linear = From `{ $factor } = 0` we get { $roots }.
roots-power = From `{ $factor } = 0` we get { $power }, so { $roots }.
roots-positive = For every real `x` we have `{ $factor } > 0`, so it has no real roots.
roots-no-square = As a quadratic in { $power }, { $factor } has the discriminant `{ term-discriminant } = { $discriminant } < 0`, so it is never 0.
roots-negative-discriminant = The equation `{ $factor } = 0` has the discriminant `{ term-discriminant } = { $discriminant } < 0`, so it has no real solutions.
roots-square = The equation `{ $factor } = 0` is `{ $product } = 0`, with the double root { $roots }.
roots-rational = The equation `{ $factor } = 0` factors as `{ $product } = 0`, which gives { $roots }.
roots-formula = For `{ $factor } = 0` the discriminant is `{ term-discriminant } = { $discriminant }`, and the quadratic formula gives { $formula }.
roots-between = { ", " }
roots-multiple = { $root } (multiplicity { $power })
roots-none = no real solutions
blank-exact-root = Solution `x_{ $number }` (distinct solutions in increasing order, to 2 decimal places):
