fairness-same = одна для всех; наибольшее число в выкладках: { $largest }
fairness-summary = разных вариантов: { $distinct }; наибольшее число в выкладках: { $largest }; { $percent ->
        [0] объём счёта у всех одинаков
       *[other] объём счёта различается не более чем на { $percent } %
    }; { $sharing ->
        [1] ответы не повторяются
       *[other] вариантов с одним ответом не больше { $sharing }
    }
fairness-long-number = { $digits }-значное
fairness-uneven-list = задача { $problem }: в вашем списке наибольший объём счёта на { $percent } % больше наименьшего ({ $variants })
    .hint = замените эти многочлены или учтите это при проверке
fairness-uneven-kept = задача { $problem }: многочлены остались от прежнего задания, и наибольший объём счёта на { $percent } % больше наименьшего ({ $variants })
    .hint = если работа ещё не роздана, смените `seed`, чтобы выровнять варианты
fairness-heavier = труднее остальных: № { $variants }
fairness-lighter = легче остальных: № { $variants }
