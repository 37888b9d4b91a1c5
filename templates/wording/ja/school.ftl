## factor, roots, divide

term-discriminant = D
theory-remainder-title = 剰余の定理と因数定理
theory-remainder = 多項式 `f(x)` を `x - c` で割った余りは `f(c)` である。とくに、`f(c) = 0` のとき、またそのときに限り、`f(x)` は `x - c` を因数にもつ。
theory-horner-title = 組立除法
theory-horner = `x - c` で割るには、係数を次数の高い順に並べ（欠けている項は 0）、先頭の係数をそのまま下ろす。下ろした数に `c` を掛けて次の係数に足すことを繰り返す。最後の数が余り、残りが商の係数である。
