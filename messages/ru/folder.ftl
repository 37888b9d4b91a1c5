folder-kept = прежние файлы сохранены в { $folder } как { $names }
folder-set-aside = файл { $name } правили, или его создал не sturmsheet; он сохранён как { $now }
folder-removed = удалены устаревшие файлы прежней сборки: { $names }
folder-recovered = прежняя сборка оборвалась; сначала на место поставлены её файлы
