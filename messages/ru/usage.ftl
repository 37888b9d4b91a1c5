usage-unknown-command = команды `{ $found }` нет
usage-unknown-argument = `{ $found }` здесь не ожидается
    .hint = значение с пробелами возьмите в кавычки; параметры покажет `--help`
usage-unquoted = пробелы разбили многочлен на части
    .hint = возьмите его в кавычки, как и промежуток: `sturmsheet { $command } "{ $whole }"`
usage-no-value = для `{ $flag }` нужно значение
usage-bad-value = у `{ $flag }` не может быть значения `{ $found }`
usage-missing = нужно ещё указать: { $flag }
    .hint = описание покажет `--help`
usage-twice = `{ $flag }` указан дважды
    .hint = уберите один
usage-conflict = `{ $flag }` нельзя использовать вместе с `{ $other }`
    .hint = уберите одно из них
usage-unreadable = не удаётся разобрать командную строку
    .hint = команды покажет `sturmsheet --help`
usage-whole-number = укажите целое число; предел — { $limit }
usage-no-such-flag = такого параметра нет; их покажет `--help`
usage-key-and-value = запишите как КЛЮЧ=ЗНАЧЕНИЕ, например graph=false
scaffold-exists = файл { $file } уже есть и оставлен без изменений
    .hint = укажите другое имя: `sturmsheet init quiz.yaml`
scaffold-wrote-sheet =
    Создан файл { $file }. Отредактируйте его и выполните:
      sturmsheet build { $quoted }
scaffold-differs = файл { $file } отличается от встроенного и оставлен без изменений
scaffold-wrote-templates =
    В папку { $folder } записано файлов: { $count }. Измените нужные, остальные удалите и выполните:
      sturmsheet build sheet.yaml --templates { $quoted }
