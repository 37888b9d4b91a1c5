# Многочлены и производная: контрольная работа для 10 класса, четыре варианта.
version: 2
title: Контрольная работа № 3
course: Алгебра, 10 класс
lang: ru
duration: 45
instructions: Запишите полное решение и ответ.
seed: третья четверть
variants: 4
layout: slips                   # карточки: решения пишут в тетради
style: {terms: school}
grades: {5: 85, 4: 65, 3: 40, 2: 0}
problems:
  - task: divide                # деление уголком
    degree: 4
    with: x^2 - x + 2
    points: 3
  - task: roots
    degree: 4
    text: Решите уравнение ${polynomial} = 0$.
    points: 4
  - task: count                 # исследование с помощью производной
    method: variation
    degree: 3
    points: 4
  - task: parameter
    degree: 3
    points: 6
