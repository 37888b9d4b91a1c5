solve-file-to-terminal = a .{ $ending } file cannot be shown in the terminal
    .hint = name a file for it: `-o solution.{ $ending }`
solve-slides-ending = slides are written as .pdf, .html or .tex
    .hint = give the file one of these endings, as in `-o slides.pdf`
solve-idle-flag = { $flag } has no effect here; it is for --task { $tasks }
