summary-class-list = 名簿：{ $understood }
summary-variants = 問題セット：{ $count }種類
summary-seed = { $is_new ->
    [yes] シード：{ $seed }（今回選び、sheet.json に記録しました）
   *[no] シード：{ $seed }
}
summary-problem = 問題 { $number }：{ $figures }
summary-folder = { $up_to_date ->
    [yes] { $folder } は最新の状態です：
   *[no] { $folder } に書き出しました：
}
summary-students = students/（{ $count }ファイル）
summary-no-pair = `--same` には名前が2つ必要ですが、「{ $text }」となっています
    .hint = 以前の氏名、=、名簿の氏名の順に書いてください：`--same "斉藤 健=齋藤 健"`
