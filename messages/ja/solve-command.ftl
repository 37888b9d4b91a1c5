solve-unquoted = 空白のところで式が分かれてしまいました
    .hint = 区間と同じく引用符で囲んでください：`sturmsheet solve "{ $whole }"`
solve-pdf-to-terminal = PDF は端末には表示できません
    .hint = `-o solution.pdf` のようにファイル名を指定してください
solve-idle-flag = { $flag } はここでは使われません。--task { $tasks } のためのものです
