recipe-needs-version-2 = problem { $problem }: this recipe needs version 2 of the sheet file
    .hint = write `version: 2` at the top of the file
recipe-degree-not-offered = problem { $problem }: `degree` alone must be from 2 to 6
    .hint = for another degree, write the `factors` or the `polynomial`
recipe-degree-conflict = problem { $problem }: `degree` is { $degree }, but { $source ->
        [polynomial] the polynomial has
       *[factors] the factors multiply to
    } degree { $actual }
    .hint = remove `degree`, or change `{ $source }`
recipe-answer-conflict = problem { $problem }: `answer` is { $answer }, but { $source ->
        [polynomial] this polynomial has
        [factors] these `factors` give
       *[degree] the polynomials chosen for this `degree` have
    } { $most ->
        [0] no real root
        [1] { $possible } real root
       *[other] { $possible } distinct real roots
    }
    .hint = change or remove `answer`, or { $source ->
        [degree] write `factors`, such as [linear^2, surd] for 3 roots in degree 4
       *[other] change the `{ $source }`
    }
recipe-answer-differs = problem { $problem }: `answer` is { $answer }, but the polynomial has { $actual } distinct { $actual ->
        [one] root
       *[other] roots
    } in the interval
    .hint = remove `answer`, change the interval, or write `interval: random`
recipe-no-polynomial = problem { $problem }: { $complete ->
       *[yes] this recipe has no polynomial
        [no] a long search of this recipe found no polynomial
    }{ $difficulty ->
        [none] {""}
       *[other] {" "}within `difficulty: { $difficulty }`
    }
recipe-only-zero = { $none } other than 0
recipe-none-small-enough = { $none }, which allows numbers up to { $cap } in the { $chain_only ->
        [no] working
       *[yes] chain
    }
recipe-only-shortcuts = { $none } that is free of shortcuts (a rational or multiple root, a root at a given point, only even powers)
recipe-none-with-root = { $none } with a root to find
recipe-none-with-answer = { $none } that gives `answer: { $answer }`{ $random ->
        [yes] {" "}in an interval whose ends are small integers or halves
       *[no] {""}
    }
recipe-none-suits-task = { $none } that suits what is asked
recipe-too-few = problem { $problem }: this recipe has { $size } { $size ->
        [one] polynomial
       *[other] polynomials
    } for { $students } students{ $difficulty ->
        [none] {""}
       *[other] {" "}(equally hard ones, within `difficulty: { $difficulty }`)
    }
recipe-too-few-found = problem { $problem }: a long search of this recipe found only { $size } { $size ->
        [one] polynomial
       *[other] polynomials
    } for { $students } students{ $difficulty ->
        [none] {""}
       *[other] {" "}(equally hard ones, within `difficulty: { $difficulty }`)
    }
recipe-none-left = problem { $problem }: this recipe has { $size } { $size ->
        [one] polynomial
       *[other] polynomials
    }, and a student already has, or had before a reroll, every one that is left
recipe-list-too-short = problem { $problem }: your list (`polynomials`) has { $size } { $size ->
        [one] polynomial
       *[other] polynomials
    }, but the variants are numbered up to { $variants }
    .hint = add more to the list, or write `repeats: allow` to start again from its top
recipe-in-listed-row = { $reason } (number { $row } in `polynomials`)
recipe-unconfirmed = problem { $problem }: a chosen polynomial failed the exact check
    .hint = this is a bug in sturmsheet: please report it, and try another `seed`

recipe-either = { $others } or { $last }
recipe-try = { $remedies }
remedy-harder = write `difficulty: { $difficulty }`
remedy-more-values = give the letters in `where` more values
remedy-fewer-values = narrow `where` to values that suit the recipe
remedy-no-difficulty = remove `difficulty`
remedy-other-answer = allow another `answer`
remedy-wider-interval = widen the interval
remedy-smaller-points = use whole numbers near 0 in `at` and `interval`
remedy-lower-degree = lower the degree
remedy-higher-degree = raise the degree
remedy-other-polynomial = change the polynomial
remedy-other-factors = choose other `factors`
remedy-fewer-tasks = make each task a problem of its own
remedy-allow-repeats = add `repeats: allow` to the sheet
