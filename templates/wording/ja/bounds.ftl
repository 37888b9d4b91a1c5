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
bounds-key-empty = { term-sign }の{ term-root }はない
blank-newton = { $polynomial } にニュートンの判定法を用いて得られる最小の正の整数：
theory-bounds-title = { term-root }の限界（ニュートンの判定法）
theory-bounds = `n` 次式 `f(x)` について、`f(c), f'(c), ..., f^((n))(c)` がすべて正ならば、`x >= c` で `f(x) > 0` であるから、{ term-real }はすべて `c` より小さい。どの{ term-root }よりも大きい数を上界、小さい数を下界という。
method-bounds-title = { term-root }の限界の求め方
method-bounds = `f(x)` の次数を `n` として、`f(x)`, `x^n f(1/x)`, `f(-x)`, `x^n f(-1/x)` を書く。最高次の係数が負のものには `-1` を掛ける。
method-bounds-search = それぞれについて `c = 1, 2, 3, ...` を順に試し、その式とすべての導関数の値が初めて正になる `c` を、順に `c_1`, `c_2`, `c_3`, `c_4` とする。
method-bounds-read = 正の{ term-root }は `1/c_2 < x < c_1` を、負の{ term-root }は `-c_3 < x < -1/c_4` を満たす。
