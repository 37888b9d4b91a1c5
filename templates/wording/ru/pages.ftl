## Шапка и подписи

layout-name = Фамилия, имя
layout-class = { $terms ->
    [university] Группа
   *[school] Класс
    }
layout-date = Дата
layout-score = Баллы
layout-mark = Оценка
layout-number = №
layout-id = Шифр
layout-year = Курс
layout-points = б.
layout-solution = Решение
layout-solutions = Решения
layout-answers = Ответы
layout-problem = Задача
layout-answer = Ответ
layout-chain = Система Штурма
layout-variant = Вариант
default-title = Действительные корни многочленов
variant-label = Вариант { $variant }
problem-label = Задача { $number }.
part-label = { $part })
answer-label = Ответ:
points-of-step = { $points } { $count ->
    [one] балл
    [many] баллов
   *[few] балла
    }
points-of-problem = ({ points-of-step })
duration = { $minutes } { $minutes ->
    [one] минута
    [few] минуты
   *[many] минут
    }
date = { $day } { $month ->
    [1] января
    [2] февраля
    [3] марта
    [4] апреля
    [5] мая
    [6] июня
    [7] июля
    [8] августа
    [9] сентября
    [10] октября
    [11] ноября
   *[12] декабря
    } { $year } г.

## Примечания к ответам

marking-heading = Критерии оценивания
marking-step = { $step } — { $points }
marking-part = { $steps }.
