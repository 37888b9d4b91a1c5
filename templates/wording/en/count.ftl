## count

count-statement = Use Sturm’s theorem to find the number of distinct real roots of `f`{ term-where }.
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
blank-count = Number of distinct real roots:
