## bounds

bounds-statement = Use Newton’s test (the signs of the derivatives) to find upper and lower bounds for the positive roots and for the negative roots of `f`. Each time, take the least positive integer that passes the test.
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
blank-newton = The least positive integer that passes Newton’s test for an upper bound on the roots of { $polynomial }:
theory-bounds-title = Newton’s bound
theory-bounds = If `f` has degree `n` and `f(c), f'(c), ..., f^((n))(c)` are all positive, then `f(x) > 0` for `x >= c`, so every real root is less than `c`.
method-bounds-title = Bounds on the roots
method-bounds = Write out `f(x)`, `x^n f(1/x)`, `f(-x)` and `x^n f(-1/x)`, where `n` is the degree. Multiply by `-1` where the leading coefficient is negative.
method-bounds-search = For each of the four, find the least `c = 1, 2, 3, ...` at which it and all its derivatives are positive. Call these numbers `c_1`, `c_2`, `c_3` and `c_4`.
method-bounds-read = Every positive root satisfies `1/c_2 < x < c_1`, and every negative root `-c_3 < x < -1/c_4`.
