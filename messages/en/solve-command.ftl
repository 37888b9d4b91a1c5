solve-unquoted = the spaces have cut the polynomial into pieces
    .hint = put it in quotes, like any interval: `sturmsheet solve "{ $whole }"`
solve-pdf-to-terminal = a PDF cannot be shown in the terminal
    .hint = name a file for it: `-o solution.pdf`
solve-idle-flag = { $flag } has no effect here; it is for --task { $tasks }
