build-go-ahead = Wcześniejszy rejestr i klucz zostaną zachowane. Kontynuować?
build-declined = niczego nie zmieniono
    .hint = cofnij zmianę albo wybierz inny folder przez `-o`
build-is-same = Czy „{ $now }” i „{ $earlier }” to ta sama osoba, która zachowuje swoje zadania?
build-may-be-same = „{ $now }” i „{ $earlier }” to może być ta sama osoba
    .hint = jeśli tak, uruchom ponownie z `--same "{ $earlier }={ $now }"`, aby przywrócić wcześniejsze zadania
