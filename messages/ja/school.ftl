school-constant = この問題には1次以上の多項式が必要です
    .hint = 式に変数が含まれていません。式を確かめてください
school-roots-left = 手計算ではすべての解を求められません。{ $obstacle }（途中までの結果：{ $product }）
    .hint = 式を変えるか、どんな多項式にも使える `isolate` か `approximate` を出題してください
school-factors-left = 手計算では因数分解を最後まで進められません。{ $obstacle }（途中までの結果：{ $product }）
    .hint = 式を変えるか、どんな多項式にも使える `squarefree` を出題してください
school-derivative-unsolved = 増減表には導関数が 0 になる点が必要ですが、手計算では求められません。{ $obstacle }
    .hint = `method: sturm` と書いてください。スツルムの定理なら、導関数の方程式を解かずに解の個数が分かります
school-separation-unsolved = 定数を分離するには、定数に掛かる式が 0 になる点が必要ですが、手計算では求められません。{ $obstacle }
    .hint = `method: sturm` と書くか、方程式を変えてください
school-boundary-unsolved = スツルム列の場合分けの境目となる { $letter } の値を、手計算で分数や平方根を使って表せません。{ $obstacle }
    .hint = 係数を変えるか、`method: variation` を試してください
school-chain-too-long = { $letter } を含むスツルム列が長くなりすぎて、手計算できません
    .hint = 次数か係数を小さくするか、`method: variation` を試してください
school-neither-method = { $reason }
    .hint = 係数を変えてください。この方程式は、もう一方の解法でも最後まで解けません
school-every-number = { $letter } = { $value } のとき、すべての数が解になるので、個数を数えられません
    .hint = { $letter } を含まない部分が、{ $letter } に掛かる式の定数倍にならないようにしてください
school-no-parameter = `parameter` には、もう1つの文字を含む方程式が必要です
    .hint = `x^3 - 12x = a` のように書いてください
school-no-divisor = `divide` には割る式が必要です
    .hint = `with` に `x - 2` のように指定してください
school-obstacle-irreducible = { $factor } は有理数係数の1次や2次の因数をもちません
school-obstacle-no-method = { $factor } は有理数の解をもたず、公式や置き換えも使えません
school-obstacle-candidates = { $factor } は有理数の解の候補が多すぎるか、大きすぎます
school-obstacle-radicand = { $factor } は判別式が大きすぎて、平方根を簡単にできません
