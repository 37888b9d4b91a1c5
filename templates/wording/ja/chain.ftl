## chain

chain-statement = `f(x)` のスツルム列を求めよ。
chain-statement-at = `f(x)` のスツルム列を求め、{ $points } における符号変化数を求めよ。
