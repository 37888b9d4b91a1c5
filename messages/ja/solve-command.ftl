solve-file-to-terminal = .{ $ending } ファイルは端末には表示できません
    .hint = `-o solution.{ $ending }` のようにファイル名を指定してください
solve-slides-ending = スライドの形式は .pdf、.html、.tex のいずれかです
    .hint = `-o slides.pdf` のように、いずれかの拡張子を付けてください
solve-idle-flag = { $flag } はここでは使われません。--task { $tasks } のためのものです
