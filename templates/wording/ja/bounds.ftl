## bounds

bounds-statement = 導関数の符号を調べる方法（ニュートンの方法）を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }について、それぞれ上界と下界を求めよ。
bounds-positive = `x = c` で多項式とその導関数（定数になるまで）の値がすべて正ならば、この多項式は `x >= c` で 0 にならない。最高次の係数が負のときは `-1` を掛けておき、`c = 1, 2, 3, ...` を順に試す。
bounds-negative = `x` を `-x` に置き換えると、負の{ term-root }は正の{ term-root }に移る。
bounds-reciprocal = 次に、0 に近い側の限界を求める。{ term-sign }の{ term-root }の{ $negative ->
    [yes] 絶対値の逆数
   *[no] 逆数
    }は次の多項式を 0 にするから、これに同じ方法を用いる。
bounds-found = 初めてすべての値が正になるのは `c = { $bound }` のときである。よって、{ term-subject } に{ term-sign }の{ term-root }があれば、それは { $inequality } を満たす。
bounds-empty = 2つの不等式を同時に満たす数はないから、この符号の{ term-root }はない。
bounds-key = { term-sign }の{ term-root }があれば { $span }
bounds-key-empty = { term-sign }の{ term-root }はなし
blank-newton = { $polynomial } にニュートンの方法を用いて得られる最小の正の整数：
theory-bounds-title = ニュートンの方法
theory-bounds = `n` 次式 `f(x)` について、`f(c), f'(c), ..., f^((n))(c)` がすべて正ならば、{ term-real }はすべて `c` より小さい。これを `x^n f(1/x)`、`f(-x)`、`x^n f(-1/x)` に用いると、順に `1/c` が正の{ term-root }の下界、`-c` が負の{ term-root }の下界、`-1/c` が負の{ term-root }の上界になる。最高次の係数が負のときは、先に `-1` を掛けておく。
