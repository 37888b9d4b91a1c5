## Theory and proof

theory-heading = Definitions and theorems
theory-example = Worked example
theory-changes-title = Sign changes
theory-changes = Delete the zeros from a list of numbers. Each pair of adjacent numbers with opposite signs is then one sign change. For example, `3, 0, -1, -4, 2` has 2 sign changes.
theory-chain-title = Sturm chain
theory-chain = Start with `f_0 = f` and `f_1 = f'`. Then `f_(k+1)` is the negative of the remainder when `f_(k-1)` is divided by `f_k`. Stop when the remainder is 0, and call the last nonzero member `f_m`. Any member may be multiplied by a positive number. `V(x)` is the number of sign changes in `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Sturm’s theorem
theory-sturm = If `a < b` and neither is a multiple root of `f`, then `f` has exactly `V(a) - V(b)` distinct real roots with `a < x <= b`. If an endpoint is a multiple root, first divide every member by the last one.
proof-heading = Why Sturm’s theorem holds
proof-start = The chain is Euclid’s algorithm up to constant factors, so `f_m` is a greatest common divisor of `f` and `f'`. Suppose first that `f` has no multiple roots, real or complex, so that `f_m` is a nonzero constant. The members have finitely many roots and, being continuous, keep their signs between them; so `V(x)` can change only at these roots. By construction, for `0 < k < m` there are a polynomial `q_k` and a number `c_k` with
proof-neighbours-title = Adjacent members have no common root
proof-neighbours = If `f_(k-1)` and `f_k` were both 0 at a point, the identity would make `f_(k+1)` vanish there too, and so on down to `f_m`. But `f_m` is never 0.
proof-inner-title = A root of an intermediate member changes nothing
proof-inner = If `f_k(t) = 0` with `0 < k < m`, then `f_(k-1)(t) = -c_k f_(k+1)(t)`. These values are not 0, so `f_(k-1)` and `f_(k+1)` have opposite signs at `t` and near it. Whatever the sign of `f_k`, these three members show exactly one sign change.
proof-root-title = A root of the polynomial removes one sign change
proof-root = Let `f(t) = 0`. The root is simple, so `f'(t) != 0`, and near `t` the member `f_1` has the sign of `f'(t)`. If this is positive, `f` increases through 0, and the signs of `f_0` and `f_1` go from `(-, +)` to `(+, +)`. If it is negative, they go from `(+, -)` to `(-, -)`. Either way one sign change is lost, and it is already gone at `t` itself, since zeros are ignored.
proof-sum-title = Conclusion
proof-sum = So `V(x)` drops by 1 on reaching each root of `f`, and stays the same everywhere else. Hence `V(a) - V(b)` is the number of roots with `a < x <= b`.
proof-multiple-title = Multiple roots
proof-multiple = In general `f_m` divides every member. The quotients `h_k = f_k / f_m` satisfy the same identities, and `h_m = 1`, so the first two steps hold for them. Let `t` be a root of multiplicity `n`, so that `f = (x - t)^n g` with `g(t) != 0`. Then `f' = (x - t)^(n-1) (n g + (x - t) g')`, and the last bracket is not 0 at `t`. So `f_m` has the factor `x - t` exactly `n - 1` times, which gives `h_0(t) = 0` and `h_1(t) != 0`. Near `t`, the ratio `h_0 / h_1` is a positive multiple of `f / f' = (x - t) g / (n g + (x - t) g')`, which has the sign of `x - t`. So `h_0` and `h_1` have opposite signs just before `t` and the same sign just after it: one sign change is lost. As `h_0` has no roots but those of `f`, the theorem holds for the `h_k`. Finally, where `f_m(x) != 0`, dividing by it keeps all signs or reverses them all, so both chains give the same `V(x)`.
method-number = { $number }.
method-chain-title = Sturm’s method
method-chain = Start the Sturm chain with `f_0 = f` and `f_1 = f'`.
method-divide = Divide `f_0` by `f_1` and change the sign of the remainder: this is `f_2`. Divide `f_1` by `f_2` to get `f_3` in the same way, and so on, until you reach a constant or a division leaves no remainder.
method-table = Put a number `x` into every member, and count how often the sign changes from one value to the next, skipping zeros. Call this `V(x)`. For `V(inf)` take the signs of the leading coefficients; for `V(-inf)` reverse those of odd degree.
method-count = The number of distinct roots between `a` and `b` is `V(a) - V(b)`. This counts a root at `b`, but none at `a`.
theory-infinity-title = Infinite ends
theory-infinity = Far enough to the right or left, each member has the sign of its leading term, and `V(x)` no longer changes. These two values are `V(inf)` and `V(-inf)`. The theorem holds with them too, so `f` has `V(-inf) - V(inf)` distinct real roots in all.
theory-stop-title = Stopping early
theory-stop = The chain may be stopped at a member that has no root in the interval, its ends included: the later members add the same number of sign changes at every point of it.
proof-outline-title = Outline
proof-outline = We let `x` move from left to right and watch `V(x)`. It stays the same at a root of a later member, and drops by exactly 1 at a root of `f`. We show this first for simple roots, and then reduce the general case to that one.
proof-infinity-title = Infinite ends
proof-infinity = To the right of all roots of all members, each member has the sign of its leading term, so `V(x)` has one value there, written `V(inf)`. To the left of them it has the value `V(-inf)`. Taking `a` or `b` that far out gives the theorem for an infinite end.
