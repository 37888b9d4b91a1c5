# Sprawdzian z wielomianów w liceum: grupy A i B, zapis jak na maturze.
version: 2
title: Sprawdzian. Wielomiany
course: Matematyka, zakres rozszerzony
lang: pl
duration: 45
instructions: W zadaniu 1 wybierz jedną odpowiedź. W pozostałych zapisz wszystkie obliczenia.
seed: wielomiany
variants: 2
ruling: grid
style: {terms: school}
grades: {celujący: 98, bardzo dobry: 90, dobry: 75, dostateczny: 50, dopuszczający: 35, niedostateczny: 0}
problems:
  - task: divide                # zadanie zamknięte
    degree: 3
    difficulty: easy
    choices: 4
    points: 1
  - task: factor
    degree: 3
    difficulty: easy
    points: 3
  - task: roots                 # własne równania: pierwsze dla grupy A, drugie dla B
    polynomials:
      - 3x^3 - 2x^2 = 12x - 8
      - 2x^3 - 3x^2 = 18x - 27
    expand: false
    points: 4
  - task: parameter
    polynomials:
      - x^3 - 6x^2 + 9x = m
      - x^3 + 3x^2 - 9x = m
    points: 6
