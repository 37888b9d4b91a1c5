## gcd

gcd-statement = Use the Euclidean algorithm to find the greatest common divisor of `f` and its derivative `f'`.
gcd-statement-with = Use the Euclidean algorithm to find the greatest common divisor of `f` and `g`.
step-euclid = Euclidean algorithm
euclid-intro = Divide one polynomial by the other, then the divisor by the remainder, and so on. A nonzero constant factor does not affect the common divisors, so it may be dropped.
gcd-coprime = We have reached a nonzero constant, so the polynomials are coprime.
gcd-last-divisor = The last division leaves no remainder, so the polynomial we divided by is the greatest common divisor, up to a constant factor. We scale it to have coprime integer coefficients and a positive leading coefficient.
gcd-no-multiple-root = Hence `f` has no multiple roots.
gcd-multiple-roots = The roots of this divisor are the multiple roots of `f`.
blank-coefficient = { $power ->
    [0] Constant term
    [1] Coefficient of `x`
   *[other] Coefficient of `x^{ $power }`
    } (coprime integers, the leading one positive; 0 if absent):
theory-gcd-title = The Euclidean algorithm
theory-gcd = If `f = q g + r`, then `gcd(f, g) = gcd(g, r)`. So the last nonzero remainder in repeated division is the greatest common divisor, up to a constant factor.
