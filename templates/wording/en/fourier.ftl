## fourier

fourier-statement = What does the Budan–Fourier theorem say about the number of real roots of `f`{ term-where }, counted with multiplicity?
step-derivatives = Derivatives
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
blank-most = The greatest number of roots that the theorem allows:
theory-fourier-title = The Budan–Fourier theorem
theory-fourier = Let `v(x)` be the number of sign changes in `f(x), f'(x), ..., f^((n))(x)`, where `n` is the degree. Counted with multiplicity, the number of roots with `a < x <= b` is `v(a) - v(b)`, or less by an even number.
