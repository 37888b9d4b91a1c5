fairness-same = 全員同じ問題。計算に現れる最大の数は { $largest }
fairness-summary = { $distinct }種類。計算に現れる最大の数は { $largest }。{ $percent ->
        [0] 計算量は全員同じ
       *[other] 計算量の差は最大{ $percent }%
    }。{ $sharing ->
        [1] 答えは全員異なる
       *[other] 同じ答えになるのは最大{ $sharing }人
    }
fairness-long-number = { $digits }桁
fairness-uneven-list = 問題 { $problem }：一覧の多項式は、計算量に最大{ $percent }%の差があります（{ $variants }）
    .hint = これらの多項式を差し替えるか、採点で考慮してください
fairness-uneven-kept = 問題 { $problem }：設問を変える前の多項式を引き継いだため、計算量に最大{ $percent }%の差があります（{ $variants }）
    .hint = まだ配っていなければ、`seed` を変えると計算量がそろいます
fairness-heavier = ほかより計算が多いのは{ $variants }番目
fairness-lighter = ほかより計算が少ないのは{ $variants }番目
