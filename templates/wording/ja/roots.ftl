## roots

roots-statement = 方程式 `f(x) = 0` の{ term-real }をすべて求めよ。
roots-equation = 方程式 { $equation } の{ term-real }をすべて求めよ。
step-solving-factors = 方程式を解く
roots-product = { $known ->
    [yes] 上の因数分解により、
   *[no] { "" }
    }方程式は { $equation } となるから、いずれかの因数が 0 である。
roots-zero = 因数 `x` から `x = 0` を得る。
roots-linear = `{ $factor } = 0` より { $roots } である。
roots-power = `{ $factor } = 0` より { $power } だから、{ $roots } である。
roots-positive = すべての実数 `x` で `{ $factor } > 0` だから、これが 0 になることはない。
roots-no-square = { $factor } を { $power } の2次式とみると、判別式は `{ term-discriminant } = { $discriminant } < 0` だから、これが 0 になることはない。
roots-negative-discriminant = `{ $factor } = 0` は、判別式が `{ term-discriminant } = { $discriminant } < 0` だから、{ term-real }をもたない。
roots-square = `{ $factor } = 0` は `{ $product } = 0` となるから、{ $roots }（{ term-multiple }）である。
roots-rational = `{ $factor } = 0` は `{ $product } = 0` となるから、{ $roots } である。
roots-formula = `{ $factor } = 0` の判別式は `{ term-discriminant } = { $discriminant }` だから、解の公式により { $formula } である。
roots-between = { ", " }
roots-multiple = { $root }（{ $power }重{ term-root }）
roots-none = { term-real }はない
blank-exact-root = { term-root } `x_{ $number }`（異なる{ term-root }を小さい順に、四捨五入して小数第2位まで）：
