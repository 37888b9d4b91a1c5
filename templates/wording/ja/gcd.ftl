## gcd

gcd-statement = ユークリッドの互除法を用いて、`f(x)` と導関数 `f'(x)` の最大公約数を求めよ。
gcd-statement-with = ユークリッドの互除法を用いて、`f(x)` と `g(x)` の最大公約数を求めよ。
step-euclid = 互除法
euclid-intro = 割り算をして余りを求め、次は「割る式」をその余りで割る。これを繰り返す。0 でない数を掛けても公約数は変わらないから、係数は簡単にしてよい。
gcd-coprime = 0 でない定数に達したから、2つの多項式は互いに素である。
gcd-last-divisor = 最後の割り算は割り切れるから、そのときの「割る式」が最大公約数である。係数は互いに素な整数とし、最高次の係数を正にして表す。
gcd-no-multiple-root = したがって、{ term-subject } は{ term-multiple }をもたない。
gcd-multiple-roots = この最大公約数を 0 にする値が、{ term-subject } の{ term-multiple }である。
blank-coefficient = { $power ->
    [0] 定数項
    [1] `x` の係数
   *[other] `x^{ $power }` の係数
    }（係数は互いに素な整数、最高次の係数は正。項がなければ 0）：
theory-gcd-title = ユークリッドの互除法
theory-gcd = `f = q g + r` ならば `gcd(f, g) = gcd(g, r)` である。したがって、割り算を繰り返したときの 0 でない最後の余りが、定数倍を除いて最大公約数である。
