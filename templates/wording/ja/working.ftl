## 手順と表

given-one = { $first } とする。
given-two = { $first }、{ $second } とする。
step-title = 【{ $name }】
step-table = 符号の表
step-conclusion = 結論
step-check = 検算
step-positive = 正の{ term-root }
step-negative = 負の{ term-root }
shortened = 以下、非常に長い数・多項式・表は、途中を省略して示す。計算は省略せずに行っている。
divide = { $dividend } を { $divisor } で割る。
divide-multiple = 分数を避けるため、正の数を掛けた { $dividend } を { $divisor } で割る。
signs-at-infinity = `x` が十分大きいとき（表の `inf`）の符号は最高次の係数の符号と同じで、十分小さいとき（表の `-inf`）は次数が奇数の式だけ逆になる。
count-changes = 各式の値の符号を順に見て、符号が変わる回数を { $counter } とする。
zeros-skipped = ただし、0 は飛ばして数える。
table-changes = { $counter }
given-equation = 方程式 { $equation } について、左辺から右辺を引いた式を `f(x)` とする。
step-expansion = 式の整理
expand-product = 展開して整理する。
expand-equation = すべての項を左辺に移項して整理する。
step-graph = グラフ
divide-whole = 分数を避けるため、商に分数が出るたびに、その分母を割られる式に掛ける。
divide-scaled = { $dividend } に { $factor } を掛けて、{ $divisor }（最高次の係数 { $leading }）で割る。
remainder-is = 余りは { $remainder } である。
remainder-next = { $negated ->
    [yes] { $cancels ->
        [yes] これを `-1` 倍し、{ $factor } で割る。
       *[no] これを `-1` 倍する。
        }
   *[no] { $cancels ->
        [yes] これを { $factor } で割る。
       *[no] これを次の割る式とする。
        }
    }
remainder-constant = { $positive ->
    [yes] `R > 0` より `-R` は負
   *[no] `R < 0` より `-R` は正
    }であるから、{ $member } とする。
remainder-theorem = 1次式 { $divisor } は `x = { $point }` で 0 になるから、剰余の定理により、{ $dividend } を { $divisor } で割った余りは
