## bounds

bounds-statement = Use Newton’s bound (the test by signs of derivatives) to find upper and lower bounds for the positive roots and for the negative roots of `f`.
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
theory-bounds = If `f` has degree `n` and `f(c), f'(c), ..., f^((n))(c)` are all positive, then every real root is less than `c`. Applied to `x^n f(1/x)`, `f(-x)` and `x^n f(-1/x)`, this gives the other three bounds.
