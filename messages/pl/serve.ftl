serve-ready = Jeśli przeglądarka się nie otworzyła, wpisz w niej ten adres. Nie zamykaj tego okna w czasie pracy: jego zamknięcie albo Ctrl-C kończy program.
serve-failed = nie udało się udostępnić strony na porcie { $port }: { $cause }
    .hint = wybierz inny port opcją `--port` albo ją pomiń
