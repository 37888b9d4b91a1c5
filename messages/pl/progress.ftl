progress-waiting = Czekanie, aż skończy się inne tworzenie plików w tym folderze
progress-choosing = Losowanie zadań
progress-writing = Rozwiązywanie
progress-typesetting = Skład stron
progress-splitting = Tworzenie plików dla uczniów
progress-interrupted = przerwano tworzenie plików; wcześniejsze pliki są bez zmian
