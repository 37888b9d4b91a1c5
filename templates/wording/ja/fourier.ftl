## fourier

fourier-statement = フーリエの定理を用いて、{ term-its }{ term-real }の個数として考えられる値をすべて求めよ。ただし、`k` { term-multiple }は `k` 個と数える。
step-derivatives = 導関数列
fourier-derivatives = 定数になるまで微分する。
fourier-theorem = フーリエの定理により、{ term-where }{ term-real }の個数は、重複度を込めて数えると、次の差に等しいか、それより偶数個だけ少ない。
fourier-allowed = よって、定理から得られる個数は{ $options }である。
fourier-single-point = 範囲は1点 `x = { $point }` だけである。{ term-root }としての重複度（{ term-root }でなければ 0）は、符号の列の先頭に並ぶ 0 の個数に等しく、{ $count } である。
fourier-answer = { term-where }{ term-real }は、重複度を込めて{ $options }
fourier-agrees = この問題ではフーリエの定理だけで個数が1通りに決まり、スツルムの定理の結果と一致する。
blank-most = 定理から考えられる個数の最大値：
theory-fourier-title = フーリエの定理
theory-fourier = `n` 次式 `f(x)` について、`f(x), f'(x), ..., f^((n))(x)` の符号変化数を `v(x)` とする。`a < b` のとき、`a < x <= b` の範囲にある{ term-real }の個数は、重複度を込めて（`k` { term-multiple }を `k` 個と）数えると、`v(a) - v(b)` に等しいか、それより偶数個だけ少ない。
fourier-right-end = 右端 `x = { $point }` は重複度 { $count } の{ term-root }で、定理ではすでに数えられている。{ $closed ->
    [yes] これは範囲に含まれるから、そのままでよい。
   *[no] これは範囲に含まれないから、{ $count } より小さい候補を除き、残りから { $count } を引くと{ $options }となる。
    }
fourier-left-end = 左端 `x = { $point }` は重複度 { $count } の{ term-root }で、定理では数えられていない。{ $closed ->
    [yes] これは範囲に含まれるから、{ $count } を加えて{ $options }となる。
   *[no] これは範囲に含まれないから、そのままでよい。
    }
fourier-compared = フーリエの定理によれば、重複度を込めた個数は{ $options }である。スツルムの定理では{ term-multiple }も1個と数え、{ term-distinct }{ term-real }は{ $count }個と確定する。
fourier-multiple = ここには{ term-multiple }があり、重複度を込めた個数は{ $count }個である。
fourier-surplus = フーリエの定理の候補がこれより多くなるのは、導関数列の符号変化数が、{ term-root }のない点でも偶数だけ減ることがあるからである。
method-fourier-title = フーリエの定理の使い方
method-fourier = `f(x)` を定数になるまで微分し、範囲の両端 `a`, `b` で `f, f', f'', ...` の値の符号変化数 `v(a)`, `v(b)` を数える。
method-fourier-count = 重複度を込めた{ term-root }の個数は、`v(a) - v(b)` に等しいか、それより偶数個だけ少ない。右端の{ term-root }は数え、左端の{ term-root }は数えない。
