### 日本語の文言（Fluent 形式）。` で囲んだ部分は数式です。docs/templates.md を参照してください。

## 記法

convention-letter = f
convention-counter = V
convention-fourier-counter = v
convention-index-first-member = true
convention-brackets = { $terms ->
    [university] square
   *[school] inequality
    }
convention-separator = comma
convention-less-or-equal = { $terms ->
    [university] ≤
   *[school] ≦
    }
convention-greater-or-equal = { $terms ->
    [university] ≥
   *[school] ≧
    }
convention-about = ≒
convention-decimal-comma = false
convention-group-digits = false
convention-signed-infinity = false
convention-gcd = gcd
convention-table-rows = polynomials
convention-table-written-out = false
convention-long-division = japanese
convention-paper = a4
convention-variant-labels = letters
convention-part-names = 1 2 3 4 5 6 7 8 9 10
convention-clinging-words = { "" }

## つなぎと用語

between-sentences = { "" }
between-items = 、
between-clauses = 、
sentence = { $words }
alternatives = { $others } または { $last }
term-root = { $terms ->
    [university] 根
   *[school] 解
    }
term-real = { $terms ->
    [university] 実根
   *[school] 実数解
    }
term-imaginary = { $terms ->
    [university] 虚根
   *[school] 虚数解
    }
term-multiple = 重{ term-root }
term-distinct = { $terms ->
    [university] 相異なる
   *[school] 異なる
    }
term-subject = { $terms ->
    [university] `f(x)`
   *[school] 方程式 `f(x) = 0`
    }
# 文の途中に置く形。数式の前にだけ空白が入る。
term-subject-after = { $terms ->
    [university] { " " }{ term-subject }
   *[school] { term-subject }
    }
term-where = { $range ->
    [all] { "" }
    [inequality] { $interval } の範囲にある
   *[other] 区間 { $interval } にある
    }
term-its = { $range ->
    [all] { term-subject } の
    [inequality] { $interval } における{ term-subject-after } の
   *[other] 区間 { $interval } における{ term-subject-after } の
    }
term-sign = { $negative ->
    [yes] 負
   *[no] 正
    }

## 見出しとラベル

layout-name = 氏名
layout-class = 組
layout-date = 実施日
layout-score = 得点
layout-mark = 評価
layout-number = 番
layout-id = 学籍番号
layout-year = 年
layout-points = 点
layout-solution = 解答
layout-solutions = 解答と解説
layout-answers = 解答一覧
layout-problem = 問題
layout-answer = 答
layout-chain = スツルム列
layout-variant = 問題セット
default-title = { $terms ->
    [university] 多項式の実根
   *[school] 方程式の実数解
    }
variant-label = 問題セット { $variant }
problem-label = 問題 { $number }
part-label = ({ $part })
answer-label = （答）
points-of-step = { $points }点
points-of-problem = （{ $points }点）
duration = { $minutes }分
date = { $year }年{ $month }月{ $day }日

## 問題文

given-one = { $first } とする。
given-two = { $first }、{ $second } とする。
count-statement = スツルムの定理を用いて、{ term-its }{ term-distinct }{ term-real }の個数を求めよ。
chain-statement = `f(x)` のスツルム列を求めよ。
chain-statement-at = `f(x)` のスツルム列を求め、{ $points } における符号変化数を求めよ。
signs-statement = スツルムの定理を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }の個数をそれぞれ求めよ。ただし、{ term-multiple }は1個と数える。
isolate-statement = スツルムの定理を用いて、{ term-its }{ term-real }を分離せよ。すなわち、各{ term-root }について、それを含み、ほかの{ term-root }を含まない区間を求めよ。区間の両端は、できるだけ連続する2つの整数とすること。
approximate-statement = { term-its }{ term-real }をすべて求めよ。ただし、小数第{ $next }位を四捨五入して{ $digits ->
    [0] 整数で
   *[other] 小数第{ $digits }位まで
    }答えよ。
fourier-statement = フーリエの定理を用いて、{ term-its }{ term-real }の個数として考えられる値をすべて求めよ。ただし、`k` { term-multiple }は `k` 個と数える。
descartes-statement = デカルトの符号法則を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }の個数として考えられる値を、それぞれすべて求めよ。ただし、`k` { term-multiple }は `k` 個と数える。
bounds-statement = 導関数の符号を調べる方法（ニュートンの方法）を用いて、{ term-subject } の正の{ term-root }と負の{ term-root }について、それぞれ上界と下界を求めよ。
gcd-statement = ユークリッドの互除法を用いて、`f(x)` と導関数 `f'(x)` の最大公約数を求めよ。
gcd-statement-with = ユークリッドの互除法を用いて、`f(x)` と `g(x)` の最大公約数を求めよ。
squarefree-statement = `f(x)` を無平方分解せよ。すなわち、重複する因数をもたない多項式の累乗の積で表せ。ただし、それらの多項式はどの2つも互いに素とする。

## 手順の見出し

step-title = 【{ $name }】
step-derivative = 導関数
step-divisions = 割り算
step-chain = スツルム列
step-table = 符号の表
step-conclusion = 結論
step-check = 検算
step-narrowing = 範囲の絞り込み
step-derivatives = 導関数列
step-positive = 正の{ term-root }
step-negative = 負の{ term-root }
step-euclid = 互除法
step-gcds = 最大公約数
step-factors = 因数
shortened = 以下、非常に長い数・多項式・表は、途中を省略して示す。計算は省略せずに行っている。

## スツルム列

chain-of-constant = 定数の導関数は 0 であるから、スツルム列は `f(x)` だけからなる。
derivative-intro = `f_0(x) = f(x)` とおき、導関数を求める。
derivative-as-is = これを `f_1(x)` とおく。
derivative-scaled = 調べるのは符号だけで、正の数を掛けても割っても符号は変わらないから、{ $member } とおく。
fractions-too-long = 分数が長くなりすぎるので、ここでは係数を整数に直して計算する。
divisions-intro = `f_(k-1)` を `f_k` で割り、余りの符号を変えたものを `f_(k+1)` とする。
divisions-scaled = その際、正の数を掛けて係数を簡単にしてよい。
divide = { $dividend } を { $divisor } で割る。
divide-multiple = 分数を避けるため、{ $dividend } を { $divisor } で割る。
degree-drops = { $member } で次数が { $from } から一度に { $to } まで下がるが、誤りではない。列が短くなるだけで、定理はそのまま成り立つ。
chain-intro = 以上をまとめると、次のようになる。
chain-ends-constant = 最後の式は 0 でない定数であるから、{ term-subject } は{ term-multiple }をもたない。
chain-ends-gcd = 直前の式が { $last } で割り切れるから、列はここで終わる。{ $last } は `f` と `f'` の最大公約数で、これを 0 にする値（虚数のこともある）が{ term-multiple }である。スツルムの定理では、{ term-multiple }も1個と数える。
stop-discriminant = { $last } の判別式は負であるから、{ $last } は実数の範囲で 0 にならない。
stop-one-signed = { $last } は定数項と偶数次の項だけからなり、係数がすべて同符号であるから、実数の範囲で 0 にならない。
stop-root-outside = { $last } が 0 になるのは、考えている範囲の外だけである。
stop-allowed = 符号が一定の式が現れたら、そこで列を打ち切ってよい。その式から先の符号変化数は、範囲内のどの点でも同じだからである。
chain-reduced = { $points } は{ term-multiple }で、すべての式を 0 にする。そこで、先に各式を { $last } で割っておく。こうして得られる次の列でも、{ term-distinct }{ term-real }の個数を同じように数えられる。
chain-reused = 上で求めたスツルム列を用いる。

## 符号の表

signs-at-infinity = 各式の `inf` での符号は最高次の係数の符号と同じで、`-inf` での符号は、次数が偶数ならばそれと同じ、奇数ならば逆である。
values-at = `x = { $point }` のとき、各式の値は順に { $values } である。
values-table = 各点での値は次のとおりである。
count-changes = 列の符号が変わる回数（符号変化数）を { $counter } とする。
zeros-skipped = ただし、0 は飛ばして数える。
table-changes = { $counter }

## count

count-ends-not-roots = { $values } であるから、端点は{ term-root }ではない。
count-by-sturm = スツルムの定理により、{ term-where }{ term-distinct }{ term-real }の個数は
count-half-open = スツルムの定理では、左端を含めず、右端を含めて数える。{ $counted } にある{ term-distinct }{ term-real }の個数は
count-left-root = `f({ $point }) = 0` より、左端は{ term-root }である。{ $closed ->
    [yes] これは範囲に含まれるが数えられていないから、1 を加える。
   *[no] これは範囲に含まれず、数えられてもいない。
    }
count-right-root = `f({ $point }) = 0` より、右端は{ term-root }である。{ $closed ->
    [yes] これは範囲に含まれ、すでに数えられている。
   *[no] これは数えられているが範囲に含まれないから、1 を引く。
    }
count-total = よって、求める個数は { $sum } である。
count-single-point = 範囲は1点 `x = { $point }` だけである。{ $root ->
    [yes] `f({ $point }) = 0` であるから、これは{ term-root }である。
   *[no] `f({ $point }) != 0` であるから、これは{ term-root }ではない。
    }
count-answer = { term-where }{ term-distinct }{ term-real }は { $count } 個
check-factors = 因数分解すると { $product } となる。
check-roots = { $count ->
    [0] { term-real }は1つもない。
    [1] { term-real }は次の1つだけである。
   *[other] { term-real }は次のとおりである。
    }
check-inside = { $count ->
    [0] 範囲に含まれる{ term-root }はない。
    [1] 範囲に含まれるのは { $roots } だけである。
   *[other] 範囲に含まれるのは { $roots } である。
    }
graph-caption = { $range ->
    [all] グラフと `x` 軸の共有点の `x` 座標が{ term-real }である。
   *[other] グラフでは範囲を網かけで、その中の{ term-root }を黒丸で示す。
    }
graph-inset = `x` 軸に接するように見える部分は、拡大して示した。
graph-description = 範囲と{ term-real }を示した多項式のグラフ

## signs

signs-positive = 正の{ term-root }の個数は { $difference } である。
signs-negative = 負の{ term-root }の個数は { $difference } である。
signs-negative-with-zero = また、{ $difference } である。これには正でも負でもない{ term-root } `x = 0` が含まれるから、負の{ term-root }の個数は { $rest } である。
signs-key = 正の{ term-root } { $positive } 個、負の{ term-root } { $negative } 個{ $zero ->
    [yes] （ほかに `x = 0`）
   *[no] { "" }
    }

## isolate と approximate

no-roots = { term-where }{ term-real }はない
isolate-points = まず両端での符号変化数から{ term-root }の総数を求め、次に、符号変化数が減る範囲にある整数を代入していく。表には、{ term-root }の位置を決めるのに必要な点だけを示す。
isolate-halving = { $span } には{ term-root }が { $count } 個あるから、1個ずつに分かれるまで区間の2等分を繰り返す。
isolate-halvings-left-out = 2等分の回数が多いため、{ term-root }を分ける点だけを示す。
isolate-reading = `x` が増加して{ term-root }に達するたびに `V(x)` は 1 ずつ減るから、{ term-root }の位置は次のように分かる。
narrowing-nothing = 絞り込む{ term-root }はない。
narrowing-squarefree = { term-multiple }の前後では `f(x)` の符号が変わるとは限らない。そこで、`f(x)` を `gcd(f, f')` で割った商 { $definition } を用いる。この式は `f(x)` と同じ点で 0 になり、その前後で必ず符号が変わる。
narrowing-intro = { $name } の符号が変わる部分を選んで、{ term-root }を含む範囲 `a < x < b` を1桁ずつ狭める。最後に中点での符号を調べ、切り上げか切り捨てかを決める。式の値は有効数字3桁で示す。
narrowing-root = { $place } を満たす{ term-root }の前後で、{ $name } の符号は{ $rises ->
    [yes] 負から正
   *[no] 正から負
    }に変わる。
narrowing-step = 回
narrowing-enclosed = { $lo } より大きく { $hi } より小さい数は、四捨五入するとすべて同じ値になるから、{ $result } である。
narrowing-exact = ちょうど `f({ $value }) = 0` となるから、{ $result } である。
narrowing-tie = ちょうど `f({ $value }) = 0` となる。末尾の 5 は絶対値が大きくなる方へ切り上げるから、{ $result } である。

## fourier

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

## descartes

descartes-positive = 正の{ term-root }の個数は、重複度を込めて数えると、係数の符号変化数に等しいか、それより偶数個だけ少ない。
descartes-negative = 負の{ term-root }の個数は、`f(-x) = 0` の正の{ term-root }の個数に等しい。
descartes-signs = 0 でない係数の符号は順に { $signs } で、符号の変化は { $count } 回である。よって、個数は { $counts } である。
descartes-zero = このほかに、正でも負でもない{ term-root } `x = 0` がある。
descartes-key = 正の{ term-root }は { $positive } 個、負の{ term-root }は { $negative } 個

## bounds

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

## gcd と squarefree

euclid-intro = 割り算をして余りを求め、次は「割る式」をその余りで割る。これを繰り返す。0 でない数を掛けても公約数は変わらないから、係数は簡単にしてよい。
gcd-coprime = 0 でない定数に達したから、2つの多項式は互いに素である。
gcd-last-divisor = 最後の割り算は割り切れるから、そのときの「割る式」が最大公約数である。係数は互いに素な整数とし、最高次の係数を正にして表す。
gcd-no-multiple-root = したがって、{ term-subject } は{ term-multiple }をもたない。
gcd-multiple-roots = この最大公約数を 0 にする値が、{ term-subject } の{ term-multiple }である。
squarefree-constant = 定数には、分ける因数がない。
squarefree-intro = 導関数との最大公約数をとると、どの因数の指数も 1 ずつ下がる。この操作を、最大公約数が 1 になるまで繰り返す。
squarefree-first-known = 最初の最大公約数は上で求めた。
squarefree-euclid = { $first } と { $second } に互除法を用いる。
squarefree-layers = 順に割って得られる商 `u_k` は、指数が `k` 以上の因数を1つずつ掛けたものである。
squarefree-factors = `u_k` を `u_(k+1)` で割ると、指数がちょうど `k` の因数の積 `F_k` が得られる（最後の商はそのまま用いる）。

## 学習管理システムでの設問

blank-count = { term-distinct }{ term-real }の個数：
blank-positive = { term-distinct }正の{ term-root }の個数：
blank-negative = { term-distinct }負の{ term-root }の個数：
blank-floor = 小さい方から{ $number }番目の{ term-root }を超えない最大の整数：
blank-root = 小さい方から{ $number }番目の{ term-root }：
blank-most = 定理から考えられる個数の最大値：
blank-most-positive = 符号法則から考えられる正の{ term-root }の個数の最大値：
blank-most-negative = 符号法則から考えられる負の{ term-root }の個数の最大値：
blank-newton = { $polynomial } にニュートンの方法を用いて得られる最小の正の整数：
blank-coefficient = { $power ->
    [0] 定数項
    [1] `x` の係数
   *[other] `x^{ $power }` の係数
    }（係数は互いに素な整数、最高次の係数は正。項がなければ 0）：
blank-degree = 指数がちょうど { $power } である因数の積の次数（なければ 0）：

## 解答一覧の注記

marking-heading = 配点
marking-step = { $step } { $points }
marking-part = { $steps }
fairness-heading = 問題セットの比較
fairness-distinct = 種類
fairness-largest = 最大の係数
fairness-work = 桁数
fairness-answers = { term-root }の個数（人数）
fairness-legend = 「種類」は多項式または範囲が異なる問題の数である。「最大の係数」と「桁数」（係数の桁数の合計）は整数係数のスツルム列についての値で、桁数は計算量の目安になる。最後の欄は、範囲内の{ term-distinct }{ term-real }の個数と、その個数になる人数を示す。

## まとめ

theory-heading = 定義と定理
theory-example = 例題
theory-changes-title = 符号変化数
theory-changes = 数の列から 0 を除いたとき、隣り合う2数の符号が異なる箇所の個数を符号変化数という。たとえば、`3, 0, -1, -4, 2` の符号変化数は 2 である。
theory-chain-title = スツルム列
theory-chain = `f_0 = f`、`f_1 = f'` とし、`f_(k-1)` を `f_k` で割った余りの符号を変えたものを `f_(k+1)` とする。割り切れるまで続けて得られる列 `f_0, f_1, ..., f_m` をスツルム列という。各式には正の数を掛けてもよい。`f_0(x), f_1(x), ..., f_m(x)` の符号変化数を `V(x)` で表す。
theory-sturm-title = スツルムの定理
theory-sturm = `a < b` で、`a` も `b` も{ term-subject-after } の{ term-multiple }でないとき、`a < x <= b` にある{ term-distinct }{ term-real }の個数は `V(a) - V(b)` に等しい。端点が{ term-multiple }のときは、先にすべての式を最後の式 `f_m` で割っておく。
theory-approximate-title = { term-root }の絞り込み
theory-approximate = `f(a)` と `f(b)` が異符号ならば、`a` と `b` の間に{ term-root }がある。途中の点での符号を調べれば、そのどちら側にあるかが分かる。
theory-fourier-title = フーリエの定理
theory-fourier = `n` 次式 `f(x)` について、`f(x), f'(x), ..., f^((n))(x)` の符号変化数を `v(x)` とする。`a < x <= b` にある{ term-real }の個数は、重複度を込めて（`k` { term-multiple }を `k` 個と）数えると、`v(a) - v(b)` に等しいか、それより偶数個だけ少ない。
theory-descartes-title = デカルトの符号法則
theory-descartes = 正の{ term-root }の個数は、重複度を込めて数えると、降べきの順に並べた係数の符号変化数に等しいか、それより偶数個だけ少ない。負の{ term-root }については、`f(-x)` にこの法則を用いる。
theory-bounds-title = ニュートンの方法
theory-bounds = `n` 次式 `f(x)` について、`f(c), f'(c), ..., f^((n))(c)` がすべて正ならば、{ term-real }はすべて `c` より小さい。これを `x^n f(1/x)`、`f(-x)`、`x^n f(-1/x)` に用いると、順に `1/c` が正の{ term-root }の下界、`-c` が負の{ term-root }の下界、`-1/c` が負の{ term-root }の上界になる。最高次の係数が負のときは、先に `-1` を掛けておく。
theory-gcd-title = ユークリッドの互除法
theory-gcd = `f = q g + r` ならば `gcd(f, g) = gcd(g, r)` である。したがって、割り算を繰り返したときの 0 でない最後の余りが、定数倍を除いて最大公約数である。
theory-squarefree-title = 重複する因数
theory-squarefree = `f` が因数 `x - a` をちょうど `k` 個（`k >= 1`）もつとき、`gcd(f, f')` はこの因数をちょうど `k - 1` 個もつ。したがって、虚数も含めて{ term-multiple }がないことと、この最大公約数が定数であることは同値である。

## 証明

proof-heading = スツルムの定理の証明
proof-start = まず、虚数も含めて{ term-multiple }がない場合を考える。このとき最後の式 `f_m` は 0 でない定数である。`x` を増加させるとき、`V(x)` が変わりうるのは、どれかの式が 0 になる点だけである。列の作り方から、`0 < k < m` のとき、多項式 `q_k(x)` と定数 `c_k` を用いて次のように書ける。
proof-neighbours-title = 隣り合う式は同時に 0 にならない
proof-neighbours = ある点で `f_(k-1)` と `f_k` がともに 0 ならば、上の等式から `f_(k+1)` も 0 になり、順に `f_m` まで 0 になる。これは `f_m` が 0 でない定数であることに反する。
proof-inner-title = 途中の式が 0 になっても符号変化数は変わらない
proof-inner = `0 < k < m` で `f_k(t) = 0` ならば、`f_(k-1)(t) = -c_k f_(k+1)(t)` であり、この値は 0 でない。よって、`t` とその近くで両隣の式は異符号であり、`f_k` の符号によらず、この3つの式の間の符号の変化はちょうど1回である。
proof-root-title = { term-root }に達すると符号変化数は 1 減る
proof-root = `f(t) = 0` とする。`f_1(t) != 0` であるから、`t` の近くで `f_1` の符号は一定で、`f'(t)` の符号に等しい。これが正ならば `f` は増加するから、`f_0` と `f_1` の符号は `t` の前後で `(-, +)` から `(+, +)` に変わる。負ならば `(+, -)` から `(-, -)` に変わる。どちらの場合も符号変化数は 1 減る。0 は飛ばして数えるから、`x = t` ですでに減っている。
proof-sum-title = まとめ
proof-sum = 以上から、`V(x)` は{ term-root }に達するたびに 1 だけ減り、それ以外では変わらない。したがって、`V(a) - V(b)` は `a < x <= b` にある{ term-root }の個数に等しい。
proof-multiple-title = { term-multiple }がある場合
proof-multiple = どの式も `f_m` で割り切れる。商 `h_k = f_k / f_m` は上と同じ形の等式を満たし、`h_m = 1` である。また、`h_0` は `f` と同じ点で 0 になり、重複する因数をもたない。`f^2` は{ term-real }で極小になるから、`(f^2)' = 2 f f'` はその前後で負から正に変わり、これと同符号の積 `h_0 h_1` も負から正に変わる。つまり、`h_0` と `h_1` は異符号から同符号になる。よって、上の議論が `h_k` の列にも当てはまる。`f_m(x) != 0` である点では、`f_m` で割っても符号はすべてそのままか、すべて逆になるだけであるから、2つの列の `V(x)` は等しい。
