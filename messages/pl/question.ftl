question-digits = liczba miejsc po przecinku { $digits } przekracza limit { $limit }
question-no-second = polecenie { $task } wymaga drugiego wielomianu
    .hint = podaj dzielnik, np. `--with "x - 2"`
