## Шаги и таблицы

given-one = Дан многочлен { $first }.
given-two = Даны многочлены { $first } и { $second }.
step-title = { $name }.
step-table = Таблица знаков
step-conclusion = Вывод
step-check = Проверка
step-positive = Положительные корни
step-negative = Отрицательные корни
shortened = Очень длинные числа, многочлены и таблицы ниже сокращены, пропуски отмечены многоточием. В вычислениях они использованы полностью.
divide = Разделим { $dividend } на { $divisor }:
divide-multiple = Чтобы избежать дробей, разделим { $dividend } на { $divisor }:
signs-at-infinity = При `x = +inf` знак многочлена совпадает со знаком старшего коэффициента; при `x = -inf` он тот же, если степень чётна, и противоположный, если она нечётна.
count-changes = Пусть { $counter } — число перемен знаков в ряду значений многочленов в точке `x`.
zeros-skipped = Нули при подсчёте пропускаем.
table-changes = Число перемен знаков
given-equation = Дано уравнение { $equation }. Пусть `f(x)` — разность его левой и правой частей.
step-expansion = Стандартный вид
expand-product = Раскроем скобки и приведём подобные члены:
expand-equation = Перенесём всё в левую часть и приведём подобные члены:
step-graph = График
divide-whole = Чтобы избежать дробей, домножаем делимое всякий раз, когда очередной старший коэффициент не делится на старший коэффициент делителя.
divide-scaled = У { $divisor } старший коэффициент { $leading }, поэтому умножим { $dividend } на { $factor } и разделим на { $divisor }:
remainder-is = Остаток: { $remainder }.
remainder-next = { $negated ->
    [yes] { $cancels ->
        [yes] Меняем знак и сокращаем на { $factor }:
       *[no] Меняем знак:
        }
   *[no] { $cancels ->
        [yes] Сокращаем на { $factor }:
       *[no] Это следующий делитель:
        }
    }
remainder-constant = Так как { $positive ->
    [yes] `-R < 0`
   *[no] `-R > 0`
    }, а важен только знак, положим { $member }.
remainder-theorem = Линейный делитель { $divisor } имеет корень `x = { $point }`. По теореме Безу остаток от деления { $dividend } на { $divisor } равен
