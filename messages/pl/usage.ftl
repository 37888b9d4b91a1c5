usage-unknown-command = nie ma polecenia `{ $found }`
usage-unknown-argument = nieoczekiwane `{ $found }`
    .hint = wartość ze spacjami ujmij w cudzysłów; opcje pokaże `--help`
usage-unquoted = spacje podzieliły wielomian na części
    .hint = ujmij go w cudzysłów, tak jak przedział: `sturmsheet { $command } "{ $whole }"`
usage-no-value = `{ $flag }` wymaga wartości
usage-bad-value = `{ $flag }` nie może mieć wartości `{ $found }`
usage-missing = trzeba jeszcze podać: { $flag }
    .hint = opis pokaże `--help`
usage-twice = `{ $flag }` podano dwa razy
    .hint = usuń jedno
usage-conflict = `{ $flag }` nie można łączyć z `{ $other }`
    .hint = usuń jedno z nich
usage-unreadable = nie można odczytać tego polecenia
    .hint = polecenia pokaże `sturmsheet --help`
usage-whole-number = podaj liczbę całkowitą; limit to { $limit }
usage-no-such-flag = nie ma takiej opcji; pokaże je `--help`
usage-key-and-value = zapisz to jako KLUCZ=WARTOŚĆ, np. graph=false
scaffold-exists = plik { $file } już istnieje i pozostał bez zmian
    .hint = podaj inną nazwę: `sturmsheet init quiz.yaml`
scaffold-wrote-sheet =
    Utworzono { $file }. Zmień go, a potem wpisz:
      sturmsheet build { $quoted }
scaffold-differs = plik { $file } różni się od wbudowanego i pozostał bez zmian
scaffold-wrote-templates =
    Zapisano pliki w { $folder } (liczba: { $count }). Zmień wybrane, resztę usuń, a potem wpisz:
      sturmsheet build sheet.yaml --templates { $quoted }
