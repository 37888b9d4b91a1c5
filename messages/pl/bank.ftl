bank-one-answer = zadanie { $problem }: wszystkie zestawy w banku pytań ({ $variants }) mają tę samą odpowiedź, więc jeden uczeń może ją podać pozostałym
    .hint = zmień warunki tak, by odpowiedzi się różniły, albo dodaj polecenie o różnych odpowiedziach, np. `isolate`
