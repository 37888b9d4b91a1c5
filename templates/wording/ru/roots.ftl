## roots

roots-statement = Решите уравнение `f(x) = 0`. Укажите точные значения всех действительных корней.
roots-equation = Решите уравнение { $equation }. Укажите точные значения всех действительных корней.
step-solving-factors = Корни множителей
roots-product = { $known ->
    [yes] По найденному разложению уравнение
   *[no] Уравнение
    } принимает вид { $equation }. Произведение равно нулю, когда равен нулю хотя бы один множитель.
roots-zero = Множитель `x` даёт `x = 0`.
roots-linear = Из `{ $factor } = 0` получаем { $roots }.
roots-power = Из `{ $factor } = 0` получаем { $power }, то есть { $roots }.
roots-positive = При любом `x` имеем `{ $factor } > 0`, поэтому это выражение в нуль не обращается.
roots-no-square = Выражение { $factor } — квадратный трёхчлен относительно { $power }, причём `{ term-discriminant } = { $discriminant } < 0`, поэтому действительных корней у него нет.
roots-negative-discriminant = Для уравнения `{ $factor } = 0` имеем `{ term-discriminant } = { $discriminant } < 0`, поэтому действительных корней у него нет.
roots-square = Уравнение `{ $factor } = 0` имеет вид `{ $product } = 0`, поэтому { $roots } — корень кратности 2.
roots-rational = Для уравнения `{ $factor } = 0` имеем `{ term-discriminant } = { $discriminant }`, откуда { $formula }, то есть { $roots }.
roots-formula = Для уравнения `{ $factor } = 0` имеем `{ term-discriminant } = { $discriminant }`, откуда { $formula }.
roots-between = { "; " }
roots-multiple = { $root } (кратность { $power })
roots-none = действительных корней нет
blank-exact-root = Корень `x_{ $number }` (различные корни по возрастанию, с округлением до сотых):
