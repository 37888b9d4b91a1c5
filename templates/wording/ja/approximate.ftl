## approximate

approximate-statement = スツルムの定理を用いて、{ term-its }{ term-real }を分離し、その近似値をすべて求めよ。ただし、小数第{ $next }位を四捨五入して{ $digits ->
    [0] 整数で
   *[other] 小数第{ $digits }位まで
    }答えよ。
step-narrowing = 範囲の絞り込み
narrowing-nothing = 絞り込む{ term-root }はない。
narrowing-squarefree = { term-multiple }の前後では `f(x)` の符号が変わるとは限らない。そこで、`f(x)` を `gcd(f, f')` で割った商 { $definition } を用いる。この式は `f(x)` と同じ点で 0 になり、その前後で必ず符号が変わる。
narrowing-intro = 次の位の数字を順に試し、{ $name } の符号が変わる隣り合う2数 `a`, `b` を選んで、範囲を1桁ずつ狭める。最後に中点での符号を調べ、切り上げか切り捨てかを決める。式の値は有効数字3桁に丸め、末尾の 0 は省く。
narrowing-root = { $place } を満たす{ term-root }の前後で、{ $name } の符号は{ $rises ->
    [yes] 負から正
   *[no] 正から負
    }に変わる。
narrowing-step = 回
narrowing-enclosed = { $lo } より大きく { $hi } より小さい数は、四捨五入するとすべて同じ値になるから、{ $result } である。
narrowing-exact = ちょうど `f({ $value }) = 0` となるから、{ $result } である。
narrowing-tie = ちょうど `f({ $value }) = 0` となる。末尾の 5 は絶対値が大きくなる方へ切り上げるから、{ $result } である。
blank-root = 小さい方から{ $number }番目の{ term-root }：
theory-approximate-title = { term-root }の絞り込み
theory-approximate = `f(a)` と `f(b)` が異符号ならば、`a` と `b` の間に{ term-root }がある。途中の点での符号を調べ、両端で異符号になる側を残す。
method-approximate = 近似値は1桁ずつ求める。`f(x)` の符号が変わる隣り合う2数を選んで範囲を狭め、最後に中点での符号から切り上げか切り捨てかを決める。
