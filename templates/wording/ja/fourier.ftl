## fourier

fourier-statement = フーリエの定理を用いて、{ term-its }{ term-real }の個数として考えられる値をすべて求めよ。ただし、`k` { term-multiple }は `k` 個と数える。
step-derivatives = 導関数列
fourier-derivatives = 定数になるまで微分する。
fourier-theorem = フーリエの定理により、{ term-where }{ term-real }の個数は、重複度を込めて数えると、次の差に等しいか、それより偶数個だけ少ない。
fourier-allowed = よって、定理から得られる個数は { $counts } である。
fourier-left-root = 左端 `x = { $point }` は重複度 { $count } の{ term-root }で、定理では数えられていない。{ $closed ->
    [yes] これは範囲に含まれるから、{ $count } を加える。
   *[no] これは範囲に含まれないから、そのままでよい。
    }
fourier-right-root = 右端 `x = { $point }` は重複度 { $count } の{ term-root }で、定理ではすでに数えられている。{ $closed ->
    [yes] これは範囲に含まれるから、そのままでよい。
   *[no] これは範囲に含まれないから、{ $count } を引く（引いて負になる値は除く）。
    }
fourier-single-point = 範囲は1点 `x = { $point }` だけである。{ term-root }としての重複度（{ term-root }でなければ 0）は、符号の列の先頭に並ぶ 0 の個数に等しく、{ $count } である。
fourier-answer = { term-where }{ term-real }は、重複度を込めて { $counts } 個
fourier-left-open = フーリエの定理では、2個の{ term-real }と1組の共役な{ term-imaginary }を区別できないため、個数が { $counts } であることしか分からない。スツルムの定理を用いると、{ term-distinct }{ term-real }は { $count } 個と確定する。
fourier-agrees = この問題ではフーリエの定理だけで個数が1通りに決まり、スツルムの定理の結果と一致する。
fourier-counts-multiplicity = フーリエの定理では重複度を込めて数えるから { $counts } 個、スツルムの定理では{ term-multiple }も1個と数えるから { $count } 個となる。
blank-most = 定理から考えられる個数の最大値：
theory-fourier-title = フーリエの定理
theory-fourier = `n` 次式 `f(x)` について、`f(x), f'(x), ..., f^((n))(x)` の符号変化数を `v(x)` とする。`a < x <= b` にある{ term-real }の個数は、重複度を込めて（`k` { term-multiple }を `k` 個と）数えると、`v(a) - v(b)` に等しいか、それより偶数個だけ少ない。
