## Theory and proof

theory-heading = Definitions and theorems
theory-example = Worked example
theory-changes-title = Sign changes
theory-changes = Delete the zeros from a list of numbers. Each pair of adjacent numbers with opposite signs is then one sign change. For example, `3, 0, -1, -4, 2` has 2 sign changes.
theory-chain-title = Sturm chain
theory-chain = Start with `f_0 = f` and `f_1 = f'`. Then `f_(k+1)` is the negative of the remainder when `f_(k-1)` is divided by `f_k`. Stop when the remainder is 0. Any member may be multiplied by a positive number. `V(x)` is the number of sign changes in `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Sturm’s theorem
theory-sturm = If `a < b` and neither is a multiple root of `f`, then `f` has exactly `V(a) - V(b)` distinct real roots with `a < x <= b`. If an endpoint is a multiple root, first divide every member by the last one, `f_m`.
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
