## factor, roots, divide

term-discriminant = Δ
theory-remainder-title = Twierdzenie o reszcie i twierdzenie Bézouta
theory-remainder = Reszta z dzielenia wielomianu `f(x)` przez dwumian `x - c` jest równa `f(c)`. Wielomian jest więc podzielny przez `x - c` wtedy i tylko wtedy, gdy `f(c) = 0`.
theory-horner-title = Schemat Hornera
theory-horner = Aby podzielić wielomian przez `x - c`, wypisujemy jego współczynniki (0 w miejscu brakującej potęgi) i przepisujemy pierwszy z nich. Każdy wynik mnożymy przez `c` i dodajemy do następnego współczynnika. Ostatnia liczba jest resztą, a pozostałe to współczynniki ilorazu.
