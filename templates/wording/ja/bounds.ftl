## bounds

bounds-statement = { term-subject } の正の{ term-root }と負の{ term-root }の上界と下界を、導関数の符号を調べる方法（ニュートンの判定法）で求めよ。ただし、代入する値 `c` は、条件を満たす最小の正の整数とする。
bounds-positive = `x = c` で多項式とその導関数（定数になるまで）の値がすべて正ならば、この多項式は `x >= c` で 0 にならない。最高次の係数が負のときは `-1` を掛けておき、`c = 1, 2, 3, ...` を順に試す。
bounds-negative = `x` を `-x` に置き換えると、負の{ term-root }は正の{ term-root }に移る。
bounds-reciprocal = { $negative ->
    [yes] `x` が負の{ term-root }ならば、`-1/x` は次の多項式を 0 にする正の数である。`-1/x < c` から `x < -1/c` が分かる。
   *[no] `x` が正の{ term-root }ならば、`1/x` は次の多項式を 0 にする正の数である。`1/x < c` から `x > 1/c` が分かる。
    }
bounds-found = 初めてすべての値が正になるのは `c = { $bound }` のときである。よって、{ term-subject } に{ term-sign }の{ term-root }があれば、それは { $inequality } を満たす。
bounds-empty = 2つの不等式を同時に満たす数はないから、このような{ term-root }は存在しない。
bounds-key = { term-sign }の{ term-root }があれば { $span }
bounds-key-empty = { term-sign }の{ term-root }なし
blank-newton = { $polynomial } にニュートンの判定法を用いて得られる最小の正の整数：
theory-bounds-title = { term-root }の限界（ニュートンの判定法）
theory-bounds = `n` 次式 `f(x)` について、`f(c), f'(c), ..., f^((n))(c)` がすべて正ならば、`x >= c` で `f(x) > 0` であるから、{ term-real }はすべて `c` より小さい。どの{ term-root }よりも大きい数を上界、小さい数を下界という。
method-bounds-title = { term-root }の限界の求め方
method-bounds = `f(x)` の次数を `n` として、`f(x)`, `x^n f(1/x)`, `f(-x)`, `x^n f(-1/x)` を書く。最高次の係数が負のものには `-1` を掛ける。
method-bounds-search = それぞれについて `c = 1, 2, 3, ...` を順に試し、その式とすべての導関数の値が初めて正になる `c` を、順に `c_1`, `c_2`, `c_3`, `c_4` とする。
method-bounds-read = 正の{ term-root }は `1/c_2 < x < c_1` を、負の{ term-root }は `-c_3 < x < -1/c_4` を満たす。

## bounds (method: lagrange)

lagrange-statement = { term-subject } の正の{ term-root }と負の{ term-root }の上界と下界を、ラグランジュの公式で求めよ。ただし、公式の値は整数に切り上げること。
lagrange-rule = 最高次の係数 `a_0` を正にしておく。最初の負の係数がその `k` 項あとにあり、負の係数の絶対値の最大が `B` ならば、正の{ term-root }は { $formula } より小さい。
lagrange-none = 負の係数がないから、この式は `x > 0` でつねに正である。よって、{ term-sign }の{ term-root }はない。
lagrange-found = `a_0 = { $leading }`, `k = { $place }`, `B = { $largest }` で、{ $estimate } だから、`c = { $bound }` とする。よって、{ term-sign }の{ term-root }は { $inequality } を満たす。
blank-lagrange = { $polynomial } の正の{ term-root }に対するラグランジュの上界（整数に切り上げる。係数がすべて同符号ならば 0）：
method-lagrange-title = ラグランジュの公式による{ term-root }の限界
method-lagrange = { method-bounds }
method-lagrange-bound = それぞれについてラグランジュの上界を求めて整数に切り上げ、順に `c_1`, `c_2`, `c_3`, `c_4` とする。
theory-lagrange-title = ラグランジュの上界
theory-lagrange = `a_0 x^n + a_1 x^(n-1) + ... + a_n`（`a_0 > 0`）の最初の負の係数を `a_k`、負の係数の絶対値の最大を `B` とすると、正の{ term-root }は `1 + (B / a_0)^(1/k)` より小さい。負の係数がなければ、正の{ term-root }はない。

## bounds (method: cauchy)

cauchy-statement = { term-subject } の正の{ term-root }と負の{ term-root }の上界と下界を、コーシーの評価（係数の絶対値の最大を用いる方法）で求めよ。
step-upper-bound = 絶対値の上界
step-lower-bound = 絶対値の下界
cauchy-rule = 最高次の係数を `a_0`、それ以外の係数の絶対値の最大を `A` とすると、{ term-root }の絶対値は `1 + A / |a_0|` より小さい。
cauchy-found = ここでは `|a_0| = { $leading }`, `A = { $largest }` で、{ $sum } である。
cauchy-upper = よって、どの{ term-root }も `|x| < { $bound }` を満たす。
cauchy-reciprocal = `x` が 0 でない{ term-root }ならば、`1/x` は係数を逆順に並べた次の式を 0 にする。
cauchy-lower = よって `|1/x| < { $bound }` であり、0 でない{ term-root }は `|x| > { $limit }` を満たす。
blank-cauchy-upper = コーシーの評価による、{ term-root }の絶対値の上界：
blank-cauchy-lower = コーシーの評価による、0 でない{ term-root }の絶対値の下界：
method-cauchy-title = コーシーの評価による{ term-root }の限界
method-cauchy = `f(x)` についてコーシーの上界 `c_1` を求める。
method-cauchy-reciprocal = 係数を逆順に並べた式について、上界 `c_2` を求める。
method-cauchy-read = 0 でない{ term-root }は `1/c_2 < |x| < c_1` を満たす。
theory-cauchy-title = コーシーの上界
theory-cauchy = { cauchy-rule }それより外側では、最高次の項の絶対値が残りの項の和の絶対値より大きいからである。
