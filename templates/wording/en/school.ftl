## factor, roots, divide

term-discriminant = D
theory-remainder-title = The remainder and factor theorems
theory-remainder = The remainder when `f(x)` is divided by `x - c` is `f(c)`. So `x - c` is a factor of `f(x)` exactly when `f(c) = 0`.
theory-horner-title = Synthetic division (Horner’s scheme)
theory-horner = To divide by `x - c`, write the coefficients in a row, with 0 for a missing power. Bring down the first. Then multiply each result by `c` and add it to the next coefficient. The last result is the remainder; the others are the coefficients of the quotient.
