job-seed-empty = kod losowania (`seed`) jest pusty
    .hint = podaj liczbę lub dowolny tekst albo go pomiń
job-no-list = arkusz wskazuje listę klasy, ale jej nie dołączono
    .hint = dodaj listę klasy albo podaj liczbę zestawów
job-no-variants = musi być co najmniej jeden zestaw
job-too-many = liczba zestawów ({ $count }) przekracza limit { $limit }
    .hint = podziel grupę na części, każdą z własnym kodem losowania
