## isolate

isolate-statement = Use Sturm’s theorem to isolate the real roots of `f`{ term-where }: for each root, give its exact value or an interval that contains no other root (between consecutive integers where possible).
no-roots = no real roots{ term-where }
isolate-points = The numbers of sign changes at the two outermost points tell us how many roots there are. Wherever two points give different numbers, we test integers between them; the table shows only those nearest to a root.
isolate-halving = The interval { $span } contains { $count } roots, so we bisect it until they are separated.
isolate-halvings-left-out = This takes many bisections, so only the points that separate the roots are shown.
isolate-reading = As `x` increases, `V(x)` drops by 1 at each root:
blank-floor = The greatest integer less than or equal to `x_{ $number }` (roots in increasing order):
