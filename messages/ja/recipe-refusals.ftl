recipe-needs-version-2 = 問題 { $problem }：この条件には設定ファイルのバージョン 2 が必要です
    .hint = ファイルの先頭に `version: 2` と書いてください
recipe-degree-not-offered = 問題 { $problem }：`degree` だけで指定できる次数は2から6までです
    .hint = ほかの次数は `factors` か `polynomial` で指定してください
recipe-degree-conflict = 問題 { $problem }：`degree` は { $degree } ですが、{ $source ->
        [polynomial] 多項式
       *[factors] 因数の積
    }の次数は { $actual } です
    .hint = `degree` を消すか、`{ $source }` を直してください
recipe-answer-conflict = 問題 { $problem }：`answer` は { $answer } ですが、{ $source ->
        [polynomial] この多項式
        [factors] この `factors` からできる多項式
       *[degree] この `degree` で選ばれる多項式
    }{ $most ->
        [0] には実数解がありません
       *[other] の異なる実数解の個数は { $possible } です
    }
    .hint = `answer` を変えるか消すか、{ $source ->
        [degree] `factors` を書いてください（4次で解が3個なら [linear^2, surd]）
       *[other] `{ $source }` を変えてください
    }
recipe-answer-differs = 問題 { $problem }：`answer` は { $answer } ですが、この区間にある異なる解は{ $actual }個です
    .hint = `answer` を消すか、区間を変えるか、`interval: random` と書いてください
recipe-no-polynomial = 問題 { $problem }：{ $difficulty ->
        [none] この条件
       *[other] この条件（`difficulty: { $difficulty }`）
    }{ $complete ->
       *[yes] では
        [no] で長く探しましたが
    }
recipe-only-zero = { $none }、0でない多項式が見つかりません
recipe-none-small-enough = { $none }、{ $chain_only ->
        [no] 計算に現れる数
       *[yes] スツルム列の係数
    }が { $cap } 以下に収まる多項式が見つかりません
recipe-only-shortcuts = { $none }、近道（有理数解、重解、指定した点が解、偶数次の項だけ）のない多項式が見つかりません
recipe-none-with-root = { $none }、求める解のある多項式が見つかりません
recipe-none-with-answer = { $none }、{ $random ->
        [yes] 両端が 0.5 刻みの小さい数である区間で{" "}
       *[no] {""}
    }`answer: { $answer }` となる多項式が見つかりません
recipe-none-suits-task = { $none }、設問に適した多項式が見つかりません
recipe-too-few = 問題 { $problem }：{ $students }人に対して、条件に合う多項式が{ $size }個しかありません{ $difficulty ->
        [none] {""}
       *[other] （`difficulty: { $difficulty }` で計算量がそろうもの）
    }
recipe-too-few-found = 問題 { $problem }：長く探しましたが、{ $students }人に対して、条件に合う多項式が{ $size }個しか見つかりません{ $difficulty ->
        [none] {""}
       *[other] （`difficulty: { $difficulty }` で計算量がそろうもの）
    }
recipe-none-left = 問題 { $problem }：条件に合う多項式は{ $size }個で、残っているものはどれも、その生徒がほかの問題や作り直す前の問題ですでに使っています
recipe-list-too-short = 問題 { $problem }：`polynomials` の多項式は{ $size }個ですが、問題セットは{ $variants }番まであります
    .hint = 多項式を足すか、先頭から繰り返してよければ `repeats: allow` と書いてください
recipe-in-listed-row = { $reason }（`polynomials` の{ $row }番目）
recipe-unconfirmed = 問題 { $problem }：選んだ多項式が厳密な検算に通りませんでした
    .hint = sturmsheet の不具合です。ご報告のうえ、別の `seed` を試してください

recipe-either = { $others }、または{ $last }
recipe-try = 次の方法を試してください：{ $remedies }
remedy-harder = `difficulty: { $difficulty }` と書く
remedy-more-values = `where` の文字の値を増やす
remedy-fewer-values = `where` を条件に合いそうな値にしぼる
remedy-no-difficulty = `difficulty` を消す
remedy-other-answer = `answer` の範囲を広げる
remedy-wider-interval = 区間を広げる
remedy-smaller-points = `at` と `interval` に0に近い整数を使う
remedy-lower-degree = 次数を下げる
remedy-higher-degree = 次数を上げる
remedy-other-polynomial = 多項式を変える
remedy-other-factors = 別の `factors` にする
remedy-fewer-tasks = 設問を別々の問題に分ける
remedy-allow-repeats = 設定ファイルに `repeats: allow` を加える
