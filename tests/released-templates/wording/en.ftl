### English wording, in Fluent syntax. Text between backticks is a formula: see docs/templates.md.

## Notation

convention-letter = p
convention-counter = V
convention-fourier-counter = v
convention-index-first-member = true
convention-brackets = square
convention-separator = comma
convention-less-or-equal = ≤
convention-greater-or-equal = ≥
convention-about = ≈
convention-decimal-comma = false
convention-group-digits = false
convention-signed-infinity = false
convention-gcd = gcd
convention-table-rows = polynomials
convention-table-written-out = false
convention-long-division = english
convention-paper = letter
convention-variant-labels = letters
convention-part-names = a b c d e f g h i j
convention-clinging-words = { "" }

## Joining

between-sentences = { " " }
between-items = { ", " }
between-clauses = { "; " }
sentence = { $words }.
alternatives = { $others } or { $last }
term-where = { $range ->
    [all] { "" }
   *[other] { " " }in the interval { $interval }
    }

## The header and the labels

layout-name = Name
layout-class = Class
layout-date = Date
layout-score = Score
layout-mark = Grade
layout-number = No.
layout-id = Student ID
layout-year = Year
layout-points = points
layout-solution = Solution
layout-solutions = Solutions
layout-answers = Answer key
layout-problem = Problem
layout-answer = Answer
layout-chain = Sturm chain
layout-variant = Version
default-title = Real roots of polynomials
variant-label = Version { $variant }
problem-label = Problem { $number }.
part-label = ({ $part })
answer-label = Answer:
points-of-step = { $points } { $count ->
    [one] point
   *[other] points
    }
points-of-problem = ({ points-of-step })
duration = { $minutes } { $minutes ->
    [one] minute
   *[other] minutes
    }
date = { $month ->
    [1] January
    [2] February
    [3] March
    [4] April
    [5] May
    [6] June
    [7] July
    [8] August
    [9] September
    [10] October
    [11] November
   *[12] December
    } { $day }, { $year }

## Statements

given-one = Let { $first }.
given-two = Let { $first } and { $second }.
count-statement = Use Sturm’s theorem to find the number of distinct real roots of `f`{ term-where }.
chain-statement = Find the Sturm chain of `f`.
chain-statement-at = Find the Sturm chain of `f` and its number of sign changes at { $points }.
signs-statement = Use Sturm’s theorem to find how many distinct positive roots and how many distinct negative roots `f` has.
isolate-statement = Use Sturm’s theorem to isolate the real roots of `f`{ term-where }: for each root, give its exact value or an interval that contains no other root (between consecutive integers where possible).
approximate-statement = Find each real root of `f`{ term-where }, rounded to { $digits ->
    [0] the nearest integer
    [one] 1 decimal place
   *[other] { $digits } decimal places
    }.
fourier-statement = What does the Budan–Fourier theorem say about the number of real roots of `f`{ term-where }, counted with multiplicity?
descartes-statement = Use Descartes’ rule of signs to find the possible numbers of positive roots and of negative roots of `f`, counted with multiplicity.
bounds-statement = Use Newton’s bound (the test by signs of derivatives) to find upper and lower bounds for the positive roots and for the negative roots of `f`.
gcd-statement = Use the Euclidean algorithm to find the greatest common divisor of `f` and its derivative `f'`.
gcd-statement-with = Use the Euclidean algorithm to find the greatest common divisor of `f` and `g`.
squarefree-statement = Find the square-free factorization of `f`: write it as a product of powers of pairwise coprime polynomials that have no multiple roots.

## The titles of the steps

step-title = { $name }.
step-derivative = Derivative
step-divisions = Divisions
step-chain = Sturm chain
step-table = Sign table
step-conclusion = Conclusion
step-check = Check
step-narrowing = Refining the roots
step-derivatives = Derivatives
step-positive = Positive roots
step-negative = Negative roots
step-euclid = Euclidean algorithm
step-gcds = Repeated gcds
step-factors = Factors
shortened = Very long numbers, polynomials and tables are shortened below, with dots marking what is left out. They were used in full in the calculation.

## The Sturm chain

chain-of-constant = The derivative of a constant is 0, so the chain consists of `f` alone.
derivative-intro = The Sturm chain starts with `f_0 = f` and its derivative:
derivative-as-is = We take `f_1 = f'`.
derivative-scaled = Only signs matter, so we may drop a positive constant factor and take { $member }.
fractions-too-long = The fractions would grow too long here, so the members are scaled to have integer coefficients.
divisions-intro = At each step, divide the next-to-last member of the chain by the last. The negative of the remainder is the new member.
divisions-scaled = We drop positive constant factors, which do not affect signs.
divide = Divide { $dividend } by { $divisor }:
divide-multiple = To avoid fractions, divide { $dividend } by { $divisor }:
degree-drops = At { $member } the degree falls from { $from } straight to { $to }. This is not a mistake: the chain is simply shorter, and the theorem still applies.
chain-intro = The members are:
chain-ends-constant = The last member is a nonzero constant, so `f` has no multiple roots.
chain-ends-gcd = Division by { $last } leaves no remainder, so the chain ends there and { $last } is a greatest common divisor of `f` and `f'`. Its roots, real or complex, are the multiple roots of `f`. Sturm’s theorem counts each real root once, whatever its multiplicity.
stop-discriminant = The discriminant of { $last } is negative, so { $last } has no real roots.
stop-one-signed = The member { $last } has a nonzero constant term and only even powers of `x`, with coefficients all of the same sign, so it has no real roots.
stop-root-outside = The only root of { $last } lies outside the interval.
stop-allowed = We may stop at a member that has the same sign throughout the interval in question: the later members would add the same number of sign changes at every point of that interval.
chain-reduced = At { $points } there is a multiple root, so every member is 0 there. We therefore divide each member by { $last }. The new chain counts the same distinct roots:
chain-reused = We use the Sturm chain found above.

## Sign tables

signs-at-infinity = At `inf` a polynomial has the sign of its leading coefficient; at `-inf` it has that sign if its degree is even, and the opposite sign if its degree is odd.
values-at = At `x = { $point }` the values are { $values }.
values-table = The values are:
count-changes = Let { $counter } be the number of sign changes in the list of values at `x`.
zeros-skipped = Zeros are ignored.
table-changes = { $counter }

## count

count-ends-not-roots = Here { $values }, so { $count ->
    [one] this endpoint is not a root.
   *[other] neither endpoint is a root.
    }
count-by-sturm = By Sturm’s theorem, the number of distinct real roots{ term-where } is
count-half-open = Sturm’s theorem counts a root at the right endpoint, but not one at the left. The number of distinct roots in the interval { $counted } is
count-left-root = The left endpoint is a root, since `f({ $point }) = 0`. { $closed ->
    [yes] It belongs to the given interval but was not counted, so we add 1.
   *[no] It does not belong to the given interval and was not counted.
    }
count-right-root = The right endpoint is a root, since `f({ $point }) = 0`. { $closed ->
    [yes] It belongs to the given interval and has already been counted.
   *[no] It was counted but does not belong to the given interval, so we subtract 1.
    }
count-total = The total is { $sum }.
count-single-point = The interval is the single point `x = { $point }`, and { $root ->
    [yes] `f({ $point }) = 0`, so this point is a root.
   *[no] `f({ $point }) != 0`, so this point is not a root.
    }
count-answer = `f` has { $count ->
    [0] no real roots
    [one] exactly 1 real root
   *[other] { $count } distinct real roots
    }{ term-where }.
check-factors = Factoring gives { $product }.
check-roots = { $count ->
    [0] The polynomial has no real roots at all.
    [one] The only real root of `f` is
   *[other] The real roots of `f` are
    }
check-inside = { $count ->
    [0] No root lies in the interval.
    [one] Only { $roots } lies in the interval.
   *[other] The interval contains { $roots }.
    }
graph-caption = { $range ->
    [all] Dots mark the roots on the graph.
   *[other] On the graph the interval is shaded, and any root in it is a filled dot.
    }
graph-inset = The part where the curve seems to touch the axis is shown enlarged.
graph-description = The graph of the polynomial, with the interval and the real roots marked

## signs

signs-positive = The number of distinct positive roots is { $difference }.
signs-negative = The number of distinct negative roots is { $difference }.
signs-negative-with-zero = The number of distinct roots with `x <= 0` is { $difference }. This includes the root `x = 0`, which is neither positive nor negative, so the number of negative roots is { $rest }.
signs-key = { $positive } positive { $positive ->
    [one] root
   *[other] roots
    } and { $negative } negative { $negative ->
    [one] root
   *[other] roots
    }{ $zero ->
    [yes] ; `x = 0` is also a root
   *[no] { "" }
    }

## isolate and approximate

no-roots = no real roots{ term-where }
isolate-points = The numbers of sign changes at the two outermost points tell us how many roots there are. Wherever two points give different numbers, we test integers between them; the table shows only those nearest to a root.
isolate-halving = The interval { $span } contains { $count } roots, so we bisect it until they are separated.
isolate-halvings-left-out = This takes many bisections, so only the points that separate the roots are shown.
isolate-reading = As `x` increases, `V(x)` drops by 1 at each root:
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

## fourier

fourier-derivatives = Differentiate until a constant remains:
fourier-theorem = By the Budan–Fourier theorem, the number of roots{ term-where }, counted with multiplicity, either equals the following difference or is less than it by an even number:
fourier-allowed = So the number of these roots is { $counts }.
fourier-left-root = The left endpoint `x = { $point }` is a root of multiplicity { $count }, which the theorem does not count. { $closed ->
    [yes] It belongs to the given interval, so we add { $count } to each possibility.
   *[no] It does not belong to the given interval, so no correction is needed.
    }
fourier-right-root = The right endpoint `x = { $point }` is a root of multiplicity { $count }, which the theorem counts. { $closed ->
    [yes] It belongs to the given interval, so no correction is needed.
   *[no] It does not belong to the given interval, so we subtract { $count } from each possibility and discard any negative result.
    }
fourier-single-point = The interval is the single point `x = { $point }`. Its multiplicity as a root is the number of zeros at the start of the list of signs, namely { $count }.
fourier-answer = counted with multiplicity, the number of real roots{ term-where } is { $counts }.
fourier-left-open = The Budan–Fourier theorem could only say { $counts }, counted with multiplicity, because sign changes can also be lost in pairs where there is no root. Sturm’s theorem is exact: the number of distinct roots is { $count }.
fourier-agrees = Here the Budan–Fourier theorem already leaves only one possibility, and Sturm’s theorem confirms it.
fourier-counts-multiplicity = The Budan–Fourier theorem gives { $counts } because it counts with multiplicity. Sturm’s theorem counts each root once, and gives { $count }.

## descartes

descartes-positive = Counted with multiplicity, the number of positive roots either equals the number of sign changes in the coefficients or is less than it by an even number.
descartes-negative = The negative roots of `f` are the opposites of the positive roots of `f(-x)`.
descartes-signs = The nonzero coefficients have the signs { $signs }, with { $count ->
    [0] no sign changes
    [one] 1 sign change
   *[other] { $count } sign changes
    }. So the number of such roots is { $counts }.
descartes-zero = In addition, `x = 0` is a root; it is neither positive nor negative.
descartes-key = positive roots: { $positive }; negative roots: { $negative }

## bounds

bounds-positive = If a polynomial of degree `n` and its first `n` derivatives are positive at `x = c`, then all its real roots are less than `c`. We multiply by `-1` if the leading coefficient is negative, and try `c = 1, 2, 3, ...` in turn.
bounds-negative = Replacing `x` by `-x` turns the negative roots into positive ones.
bounds-reciprocal = { $negative ->
    [yes] If `x` is a negative root of `f`, then `-1/x` is a positive root of the next polynomial. From `-1/x < c` we get the upper bound `x < -1/c`.
   *[no] If `x` is a positive root of `f`, then `1/x` is a positive root of the next polynomial. From `1/x < c` we get the lower bound `x > 1/c`.
    }
bounds-found = The least positive integer at which all the values are positive is `c = { $bound }`. So every { $negative ->
    [yes] negative
   *[no] positive
    } root of `f` satisfies { $inequality }.
bounds-empty = No number satisfies both inequalities, so there is no such root.
bounds-key = any { $negative ->
    [yes] negative
   *[no] positive
    } roots lie in { $span }
bounds-key-empty = no { $negative ->
    [yes] negative
   *[no] positive
    } roots

## gcd and squarefree

euclid-intro = Divide one polynomial by the other, then the divisor by the remainder, and so on. A nonzero constant factor does not affect the common divisors, so it may be dropped.
gcd-coprime = We have reached a nonzero constant, so the polynomials are coprime.
gcd-last-divisor = The last division leaves no remainder, so the polynomial we divided by is the greatest common divisor, up to a constant factor. We scale it to have coprime integer coefficients and a positive leading coefficient.
gcd-no-multiple-root = Hence `f` has no multiple roots.
gcd-multiple-roots = The roots of this divisor are the multiple roots of `f`.
squarefree-constant = A constant has no factors to separate.
squarefree-intro = Taking the greatest common divisor of a polynomial and its derivative lowers the multiplicity of every irreducible factor by 1. We repeat this until we reach 1.
squarefree-first-known = The first of these divisors was found above.
squarefree-euclid = The Euclidean algorithm for { $first } and { $second }:
squarefree-layers = The quotient `u_k` contains, once each, the irreducible factors of multiplicity at least `k`:
squarefree-factors = Dividing each quotient by the next gives `F_k`, the product of the factors of multiplicity exactly `k`:

## Prompts on a learning platform

blank-count = Number of distinct real roots:
blank-positive = Number of distinct positive roots:
blank-negative = Number of distinct negative roots:
blank-floor = The greatest integer less than or equal to `x_{ $number }` (roots in increasing order):
blank-root = Root `x_{ $number }` (in increasing order):
blank-most = The greatest number of roots that the theorem allows:
blank-most-positive = The greatest number of positive roots that the rule allows:
blank-most-negative = The greatest number of negative roots that the rule allows:
blank-newton = The least positive integer that passes Newton’s test for an upper bound on the roots of { $polynomial }:
blank-coefficient = { $power ->
    [0] Constant term
    [1] Coefficient of `x`
   *[other] Coefficient of `x^{ $power }`
    } (coprime integers, the leading one positive; 0 if absent):
blank-degree = Degree of the square-free factor with exponent { $power } (0 if there is none):

## The notes of the key

marking-heading = Scoring guide
marking-step = { $step }: { $points }
marking-part = { $steps }.
fairness-heading = How the versions compare
fairness-distinct = Different
fairness-largest = Largest coefficient
fairness-work = Digits
fairness-answers = Roots (students)
fairness-legend = “Different” counts the versions that differ in polynomial or interval. The largest coefficient and the number of digits are those of the integer Sturm chain; digits are a rough measure of the work. “Roots” gives each number of distinct roots in the interval, and how many students have it.

## Theory

theory-heading = Definitions and theorems
theory-example = Worked example
theory-changes-title = Sign changes
theory-changes = Delete the zeros from a list of numbers. Each pair of adjacent numbers with opposite signs is then one sign change. For example, `3, 0, -1, -4, 2` has 2 sign changes.
theory-chain-title = Sturm chain
theory-chain = Start with `f_0 = f` and `f_1 = f'`. Then `f_(k+1)` is the negative of the remainder when `f_(k-1)` is divided by `f_k`. Stop when the remainder is 0. Any member may be multiplied by a positive number. `V(x)` is the number of sign changes in `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Sturm’s theorem
theory-sturm = If `a < b` and neither is a multiple root of `f`, then `f` has exactly `V(a) - V(b)` distinct real roots with `a < x <= b`. If an endpoint is a multiple root, first divide every member by the last one, `f_m`.
theory-approximate-title = Refining a root
theory-approximate = If `f(a)` and `f(b)` have opposite signs, then `f` has a root between `a` and `b`. The sign at a point in between tells on which side of it the root lies.
theory-fourier-title = The Budan–Fourier theorem
theory-fourier = Let `v(x)` be the number of sign changes in `f(x), f'(x), ..., f^((n))(x)`, where `n` is the degree. Counted with multiplicity, the number of roots with `a < x <= b` is `v(a) - v(b)`, or less by an even number.
theory-descartes-title = Descartes’ rule of signs
theory-descartes = Counted with multiplicity, the number of positive roots is the number of sign changes in the coefficients, or less by an even number. For the negative roots, apply the rule to `f(-x)`.
theory-bounds-title = Newton’s bound
theory-bounds = If `f` has degree `n` and `f(c), f'(c), ..., f^((n))(c)` are all positive, then every real root is less than `c`. Applied to `x^n f(1/x)`, `f(-x)` and `x^n f(-1/x)`, this gives the other three bounds.
theory-gcd-title = The Euclidean algorithm
theory-gcd = If `f = q g + r`, then `gcd(f, g) = gcd(g, r)`. So the last nonzero remainder in repeated division is the greatest common divisor, up to a constant factor.
theory-squarefree-title = Repeated factors
theory-squarefree = A root of `f` with multiplicity `k` has multiplicity `k - 1` in `gcd(f, f')`. So `f` has no multiple roots exactly when this divisor is constant.

## The proof

proof-heading = Why Sturm’s theorem holds
proof-start = Suppose first that `f` has no multiple roots, so that the last member `f_m` is a nonzero constant. We let `x` move from left to right and watch `V(x)`. It can change only where some member is 0. Write `q_k` for the quotients. By construction, for `0 < k < m`,
proof-neighbours-title = Adjacent members have no common root
proof-neighbours = If `f_(k-1)` and `f_k` were both 0 at a point, the identity would make `f_(k+1)` vanish there too, and so on down to `f_m`. But `f_m` is never 0.
proof-inner-title = A root of an intermediate member changes nothing
proof-inner = If `f_k(t) = 0` with `0 < k < m`, then `f_(k-1)(t) = -c_k f_(k+1)(t)`. These values are not 0, so `f_(k-1)` and `f_(k+1)` have opposite signs at `t` and near it. Whatever the sign of `f_k`, these three members show exactly one sign change.
proof-root-title = A root of the polynomial removes one sign change
proof-root = Let `f(t) = 0`. The root is simple, so `f'(t) != 0`, and near `t` the member `f_1` has the sign of `f'(t)`. If this is positive, `f` increases through 0, and the signs of `f_0` and `f_1` go from `(-, +)` to `(+, +)`. If it is negative, they go from `(+, -)` to `(-, -)`. Either way one sign change is lost, and it is already gone at `t` itself, since zeros are ignored.
proof-sum-title = Conclusion
proof-sum = So `V(x)` drops by 1 on reaching each root of `f`, and stays the same everywhere else. Hence `V(a) - V(b)` is the number of roots with `a < x <= b`.
proof-multiple-title = Multiple roots
proof-multiple = In general `f_m` divides every member. The quotients `h_k = f_k / f_m` satisfy the same identities, `h_m = 1`, and `h_0` has the same roots as `f`, all simple. Where `f_m(x) != 0`, the product `h_0 h_1` has the sign of `f f'`. This goes from negative to positive at every root, because `2 f f'` is the derivative of `f^2`, which has a minimum there. So the argument above holds for the `h_k`. Finally, dividing by `f_m(x) != 0` keeps all signs or reverses all of them, so away from multiple roots both chains give the same `V(x)`.
