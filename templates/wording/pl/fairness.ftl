fairness-heading = Porównanie grup
fairness-distinct = Wersje
fairness-largest = Największy współczynnik
fairness-work = Liczba cyfr
fairness-answers = Pierwiastki (uczniowie)
fairness-legend = Rubryka „Wersje” podaje liczbę wersji różniących się wielomianem lub przedziałem. Największy współczynnik i liczba cyfr dotyczą ciągu Sturma o współczynnikach całkowitych; liczba cyfr jest przybliżoną miarą nakładu pracy. Ostatnia rubryka podaje liczbę różnych pierwiastków w przedziale, a w nawiasie – liczbę uczniów (lub grup) z takim wynikiem.
