## approximate

approximate-statement = Find each real root of `f`{ term-where }, rounded to { $digits ->
    [0] the nearest integer
    [one] 1 decimal place
   *[other] { $digits } decimal places
    }.
step-narrowing = Refining the roots
narrowing-nothing = There are no roots to refine.
narrowing-squarefree = At a multiple root `f` need not change sign. Dividing it by `gcd(f, f')` gives { $definition }, which has the same roots, all simple.
narrowing-intro = We narrow each interval `a < x < b` one decimal place at a time, keeping the part where { $name } changes sign. The sign at the midpoint of the last interval then tells us which way to round. Values of the polynomial are rounded to three significant digits.
narrowing-root = At the root { $place }, the sign of { $name } changes from { $rises ->
    [yes] negative to positive:
   *[no] positive to negative:
    }
narrowing-step = Step
narrowing-enclosed = Every number strictly between { $lo } and { $hi } rounds the same way, so { $result }.
narrowing-exact = Here `f({ $value }) = 0` exactly, so { $result }.
narrowing-tie = Here `f({ $value }) = 0` exactly. The digit to be dropped is 5, so we round away from zero: { $result }.
blank-root = Root `x_{ $number }` (in increasing order):
theory-approximate-title = Refining a root
theory-approximate = If `f(a)` and `f(b)` have opposite signs, then `f` has a root between `a` and `b`. The sign at a point in between tells on which side of it the root lies.
