pdfs-no-engine = TeX не найден, поэтому PDF нет. Напечатайте файлы HTML из браузера или загрузите файлы .tex в Overleaf (компилятор XeLaTeX)
    .hint = { $installation }
pdfs-glyphs-in-name = ни в одном шрифте нет знаков { $characters } из записи { $student }, поэтому в PDF пропуск
    .hint = { $advice }
pdfs-glyphs-in-text = ни в одном шрифте нет знаков { $characters } из текста работы, поэтому в PDF пропуск
    .hint = { $advice }
