## count (method: variation)

variation-between-points = intervals
variation-statement = Исследовав функцию на монотонность, найдите число различных действительных корней { term-of }{ term-where }.
step-slope = Производная
step-variation = Монотонность и экстремумы
variation-factored = Итак, `f'(x) = { $product }`.
variation-numerator = Числитель равен { $product }.
variation-zeros = Производная равна нулю при { $zeros }.
variation-no-zeros = Производная нигде не равна нулю.
variation-values = Вычислим: { $values }.
variation-limit = `f(x) → { $limit }` при `x → { $point }`
variation-limits = Заметим, что { $limits }.
variation-pole = В точке { $point } предел слева равен { $left }, а предел справа равен { $right }.
variation-table = Функция возрастает там, где `f'(x) > 0`, и убывает там, где `f'(x) < 0`:
variation-maximum = max { $value }
variation-minimum = min { $value }
variation-crossings = На { $count ->
    [1] промежутке
   *[other] каждом из промежутков
    } { $intervals } функция строго монотонна и меняет знак, поэтому имеет там ровно один корень.
variation-one-sign = На промежутке { $stretch } функция { $positive ->
    [yes] положительна
   *[no] отрицательна
    }.
variation-root-in-table = Имеем `f({ $point }) = 0`, { $included ->
    [yes] поэтому `x = { $point }` — корень; он считается один раз.
   *[no] но точка `x = { $point }` не принадлежит промежутку.
    }
variation-no-root-in-table = Значение в таблице не равно нулю.
variation-graph-description = График функции с отмеченными экстремумами
method-variation-title = Подсчёт корней с помощью производной
method-variation = Найдите производную и решите уравнение `f'(x) = 0`.
method-variation-table = Запишите в таблицу знак производной между этими точками и значения функции в них и на концах промежутка.
method-variation-count = Постройте эскиз графика и сосчитайте его общие точки с осью `x`.
theory-monotonic-title = Знак производной
theory-monotonic = На промежутке, где `f'(x) > 0`, функция возрастает, а где `f'(x) < 0` — убывает. Если производная меняет знак с `+` на `-`, в этой точке максимум, если с `-` на `+` — минимум.
theory-crossing-title = Корень на промежутке монотонности
theory-crossing = Непрерывная и строго монотонная на промежутке функция принимает каждое промежуточное значение ровно один раз. Поэтому внутри промежутка один корень, если значения на концах разных знаков, и ни одного в противном случае.
