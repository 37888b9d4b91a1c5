template-ignores-key = szablony w folderze { $folder }/ nie obsługują klucza `{ $key }`, więc arkusze zadań powstały bez niego
    .hint = usuń niezmienione pliki szablonów; polecenie `sturmsheet templates DIR` zapisuje aktualne, do których można przenieść własne zmiany
