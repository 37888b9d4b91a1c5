## count

count-statement = スツルムの定理を用いて、{ term-its }{ term-distinct }{ term-real }の個数を求めよ。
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
blank-count = { term-distinct }{ term-real }の個数：
