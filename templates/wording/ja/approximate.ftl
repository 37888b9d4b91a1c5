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

## approximate (method: bisection, newton)

bisection-statement = 近似値は二分法で求めること。
newton-statement = 近似値はニュートン法で求め、四捨五入が正しいことを確かめること。
bisection-intro = 区間の両端 `a`, `b` の中点 `c` での符号を調べ、{ $name } の符号が変わる側の半分を残す。区間の幅が { $unit } 以下になるまで繰り返す。式の値は有効数字3桁に丸める。
bisection-deciding = 最後の区間には四捨五入の境目が残っているから、そこでの符号を調べると { $values } である。
newton-intro = 接線と `x` 軸の交点を次の近似値とする。求める位より2桁多く計算し、値の変化が { $unit } 未満に落ち着いたら止める。{ $name } とその導関数の値は有効数字3桁で示す。
newton-start = { $place } の{ term-root }については、{ $end ->
    [yes] { $name } と `{ $name }''` が同符号になる端 `c_0 = { $start }` から始める。
   *[no] `{ $name }''` の符号では始める端が決まらないから、中点 `c_0 = { $start }` から始める。
    }
newton-midpoint = { $values } では接線がうまく使えないため、{ term-root }を含むと分かっている区間の中点をとった。
newton-deciding = 変化が小さいだけでは証明にならないから、四捨五入の境目で符号を確かめると { $values } である。
method-bisection-title = 二分法の手順
method-bisection = スツルムの定理を用いて、{ term-root }を1個ずつ含む区間を求める。
method-bisection-step = 中点での `f(x)` の符号を調べ、符号が変わる側の半分を残す。区間の幅が求める位の1単位（小数第2位ならば 0.01）以下になるまで繰り返す。
method-rounding = 四捨五入の境目での `f(x)` の符号を調べて、答えを確定する。
method-newton-title = ニュートン法の手順
method-newton = { method-bisection }
method-newton-step = `f(x)` と `f''(x)` が同符号になる端（決まらなければ中点）から始め、値が落ち着くまで `c` を `c - f(c) / f'(c)` で置き換える。
theory-newton-title = 接線による近似
theory-newton = `x = c` での接線は、`x` 軸と `c - f(c) / f'(c)` で交わる。`c` と{ term-root }の間で `f'(x)` と `f''(x)` の符号が一定で、`f(c) f''(c) > 0` ならば、この点は `c` と{ term-root }の間にある。得られた近似値は、その前後で `f(x)` の符号が変わることで確かめる。
