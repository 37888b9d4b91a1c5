fairness-heading = 問題セットの比較
fairness-distinct = 種類
fairness-largest = 最大の係数
fairness-work = 桁数
fairness-answers = { term-root }の個数（人数）
fairness-legend = 「種類」は多項式または範囲が異なる問題の数である。「最大の係数」と「桁数」（係数の桁数の合計）は整数係数のスツルム列についての値で、桁数は計算量の目安になる。最後の欄は、範囲内の{ term-distinct }{ term-real }の個数と、その個数になる人数を示す。
