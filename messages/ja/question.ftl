question-digits = 小数{ $digits }桁は上限の{ $limit }桁を超えています
question-no-second = { $task } には、もう1つの多項式が必要です
    .hint = `--with "x - 2"` のように割る式を指定してください
