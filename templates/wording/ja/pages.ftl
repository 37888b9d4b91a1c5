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

## 解答一覧の注記

marking-heading = 配点
marking-step = { $step } { $points }
marking-part = { $steps }
