## descartes

descartes-statement = デカルトの符号法則を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }の個数として考えられる値を、それぞれすべて求めよ。ただし、`k` { term-multiple }は `k` 個と数える。
descartes-positive = 正の{ term-root }の個数は、重複度を込めて数えると、係数の符号変化数に等しいか、それより偶数個だけ少ない。
descartes-negative = 負の{ term-root }の個数は、`f(-x) = 0` の正の{ term-root }の個数に等しい。
descartes-signs = 0 でない係数の符号は順に { $signs } で、符号の変化は{ $count }回である。よって、個数は{ $options }である。
descartes-zero = このほかに、正でも負でもない{ term-root } `x = 0` がある。
descartes-key = 正の{ term-root }は{ $positive_options }、負の{ term-root }は{ $negative_options }
blank-most-positive = 符号法則から考えられる正の{ term-root }の個数の最大値：
blank-most-negative = 符号法則から考えられる負の{ term-root }の個数の最大値：
theory-descartes-title = デカルトの符号法則
theory-descartes = 正の{ term-root }の個数は、重複度を込めて数えると、降べきの順に並べた係数の符号変化数に等しいか、それより偶数個だけ少ない。負の{ term-root }については、`f(-x)` にこの法則を用いる。
method-descartes-title = 符号法則の使い方
method-descartes = `f(x)` の係数の符号変化数を数える。正の{ term-root }の個数は、重複度を込めて数えると、その数か、そこから 2 ずつ減らした数である。
method-descartes-negative = 負の{ term-root }については、奇数次の項の符号を変えた `f(-x)` で同じことを行う。
