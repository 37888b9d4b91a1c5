solve-file-to-terminal = файл .{ $ending } нельзя показать в терминале
    .hint = укажите имя файла: `-o solution.{ $ending }`
solve-slides-ending = слайды сохраняются как .pdf, .html или .tex
    .hint = дайте файлу одно из этих расширений, например `-o slides.pdf`
solve-idle-flag = { $flag } здесь ни на что не влияет; он нужен для --task { $tasks }
