## signs

signs-statement = スツルムの定理を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }の個数をそれぞれ求めよ。ただし、{ term-multiple }は1個と数える。
signs-positive = 正の{ term-root }の個数は { $difference } である。
signs-negative = 負の{ term-root }の個数は { $difference } である。
signs-negative-with-zero = また、{ $difference } である。これには正でも負でもない{ term-root } `x = 0` が含まれるから、負の{ term-root }の個数は { $rest } である。
signs-key = 正の{ term-root }は{ $positive }個、負の{ term-root }は{ $negative }個{ $zero ->
    [yes] （ほかに `x = 0`）
   *[no] { "" }
    }
blank-positive = { term-distinct }正の{ term-root }の個数：
blank-negative = { term-distinct }負の{ term-root }の個数：
method-signs = { term-distinct }正の{ term-root }は `V(0) - V(inf)` 個、負の{ term-root }は `V(-inf) - V(0)` 個である。`f(0) = 0` のときは、後者から 1 を引く。
