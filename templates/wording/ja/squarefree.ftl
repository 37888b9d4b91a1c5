## squarefree

squarefree-statement = `f(x)` を無平方分解せよ。すなわち、重複する因数をもたない多項式の累乗の積で表せ。ただし、それらの多項式はどの2つも互いに素とする。
step-gcds = 最大公約数
step-factors = 因数
squarefree-constant = 定数には、分ける因数がない。
squarefree-intro = 導関数との最大公約数をとると、どの因数の指数も 1 ずつ下がる。この操作を、最大公約数が 1 になるまで繰り返す。
squarefree-first-known = 最初の最大公約数は上で求めた。
squarefree-euclid = { $first } と { $second } に互除法を用いる。
squarefree-layers = 順に割って得られる商 `u_k` は、指数が `k` 以上の因数を1つずつ掛けたものである。
squarefree-factors = `u_k` を `u_(k+1)` で割ると、指数がちょうど `k` の因数の積 `F_k` が得られる（最後の商はそのまま用いる）。
blank-degree = 指数がちょうど { $power } である因数の積の次数（なければ 0）：
theory-squarefree-title = 重複する因数
theory-squarefree = `f` が因数 `x - a` をちょうど `k` 個（`k >= 1`）もつとき、`gcd(f, f')` はこの因数をちょうど `k - 1` 個もつ。したがって、虚数も含めて{ term-multiple }がないことと、この最大公約数が定数であることは同値である。
