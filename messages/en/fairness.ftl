fairness-same = the same for everybody; largest number to write: { $largest }
fairness-summary = { $distinct } distinct; largest number to write: { $largest }; { $percent ->
        [0] equal work for all
       *[other] the most work is { $percent }% more than the least
    }; { $sharing ->
        [1] no two share an answer
       *[other] up to { $sharing } share an answer
    }
fairness-long-number = one of { $digits } digits
fairness-uneven-list = problem { $problem }: in your list the most work is { $percent }% more than the least ({ $variants })
    .hint = replace these polynomials, or allow for it in marking
fairness-uneven-kept = problem { $problem }: the polynomials were kept from an earlier question, and now the most work is { $percent }% more than the least ({ $variants })
    .hint = if nothing has been handed out yet, change the `seed` to get even ones
fairness-heavier = harder than the rest: no. { $variants }
fairness-lighter = easier than the rest: no. { $variants }
