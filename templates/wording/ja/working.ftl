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
divide-multiple = 分数を避けるため、{ $dividend } を { $divisor } で割る。
signs-at-infinity = 各式の `inf` での符号は最高次の係数の符号と同じで、`-inf` での符号は、次数が偶数ならばそれと同じ、奇数ならば逆である。
values-at = `x = { $point }` のとき、各式の値は順に { $values } である。
values-table = 各点での値は次のとおりである。
count-changes = 列の符号が変わる回数（符号変化数）を { $counter } とする。
zeros-skipped = ただし、0 は飛ばして数える。
table-changes = { $counter }
