school-constant = this task needs a polynomial of degree 1 or more
    .hint = check the polynomial: the variable does not occur in it
school-roots-left = not all roots can be given as fractions or by the quadratic formula: factoring stops at { $product }, because { $obstacle }
    .hint = change the polynomial, or set `isolate` or `approximate`, which work for any polynomial
school-factors-left = the factorization cannot be finished by hand: it stops at { $product }, because { $obstacle }
    .hint = change the polynomial, or set `squarefree`, which works for any polynomial
school-derivative-unsolved = the table of increase and decrease needs the zeros of the derivative, and they cannot be found by hand: { $obstacle }
    .hint = write `method: sturm`: Sturm’s theorem counts roots without solving any equation for them
school-separation-unsolved = to isolate the parameter one needs the zeros of what multiplies it, and they cannot be found by hand: { $obstacle }
    .hint = write `method: sturm`, or change the equation
school-boundary-unsolved = the number of roots may change at values of { $letter } that cannot be given as fractions or by the quadratic formula: { $obstacle }
    .hint = change a coefficient, or try `method: variation`
school-chain-too-long = with { $letter } in it, the Sturm chain grows too long to be worked by hand
    .hint = take a lower degree or smaller coefficients, or try `method: variation`
school-neither-method = { $reason }
    .hint = change a coefficient: the other method cannot finish this equation either
school-every-number = for { $letter } = { $value } every number is a solution, so the solutions cannot be counted
    .hint = change the equation so that the part without { $letter } is not a multiple of the part with it
school-no-parameter = `parameter` needs an equation with a second letter
    .hint = write one such as `x^3 - 12x = a`
school-no-divisor = `divide` needs a polynomial to divide by
    .hint = give it with `with`, such as `x - 2`
school-obstacle-irreducible = { $factor } has no factor of degree 1 or 2 with rational coefficients
school-obstacle-no-method = { $factor } has no rational root and fits no pattern
school-obstacle-candidates = { $factor } has too many or too large candidates for a rational root
school-obstacle-radicand = the discriminant of { $factor } is too long for its square root to be simplified
