folder-kept = wcześniejsze pliki zachowano w { $folder } jako { $names }
folder-set-aside = plik { $name } był edytowany albo nie pochodzi z programu sturmsheet; zachowano go jako { $now }
folder-removed = usunięto nieaktualne wcześniejsze pliki: { $names }
folder-recovered = poprzednie tworzenie plików zostało przerwane; najpierw je dokończono
