solve-unquoted = пробелы разбили многочлен на части
    .hint = возьмите его в кавычки, как и промежуток: `sturmsheet solve "{ $whole }"`
solve-pdf-to-terminal = PDF нельзя показать в терминале
    .hint = укажите имя файла: `-o solution.pdf`
solve-idle-flag = { $flag } здесь ни на что не влияет; он нужен для --task { $tasks }
