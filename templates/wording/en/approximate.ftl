## approximate

approximate-statement = Isolate the real roots of `f`{ term-where } by Sturm’s theorem, and find each of them rounded to { $digits ->
    [0] the nearest integer
    [one] 1 decimal place
   *[other] { $digits } decimal places
    }.
step-narrowing = Refining the roots
narrowing-nothing = There are no roots to refine.
narrowing-squarefree = At a multiple root `f` need not change sign. Dividing it by `gcd(f, f')` gives { $definition }, which has the same roots, all simple.
narrowing-intro = We find one decimal at a time: try the digits in turn, and keep the neighbours `a` and `b` between which { $name } changes sign. The midpoint of the last pair tells which way to round. Values are rounded to three significant digits.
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
theory-approximate = If `f(a)` and `f(b)` have opposite signs, then `f` has a root between `a` and `b`. Test a point in between, and keep the part at whose ends the signs still differ.
method-approximate = To refine a root, find its decimals one at a time: keep the two neighbouring values at which `f` has opposite signs. The sign at their midpoint tells which way to round.
