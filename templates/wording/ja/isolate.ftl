## isolate

isolate-statement = スツルムの定理を用いて、{ term-its }{ term-real }を分離せよ。すなわち、各{ term-root }について、それを含み、ほかの{ term-root }を含まない区間を求めよ。区間の両端は、できるだけ連続する2つの整数とすること。
no-roots = { term-where }{ term-real }はない
isolate-points = まず両端での符号変化数から{ term-root }の総数を求め、次に、符号変化数が減る範囲にある整数を代入していく。表には、{ term-root }の位置を決めるのに必要な点だけを示す。
isolate-halving = { $span } には{ term-root }が { $count } 個あるから、1個ずつに分かれるまで区間の2等分を繰り返す。
isolate-halvings-left-out = 2等分の回数が多いため、{ term-root }を分ける点だけを示す。
isolate-reading = `x` が増加して{ term-root }に達するたびに `V(x)` は 1 ずつ減るから、{ term-root }の位置は次のように分かる。
blank-floor = 小さい方から{ $number }番目の{ term-root }を超えない最大の整数：
