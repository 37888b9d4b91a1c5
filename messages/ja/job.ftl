job-seed-empty = シードが空です
    .hint = 数か文字列を指定するか、省略してください
job-no-list = 名簿が指定されていますが、その名簿がありません
    .hint = 名簿を追加するか、作る種類の数を指定してください
job-no-variants = 少なくとも1種類は必要です
job-too-many = { $count } 種類は上限の { $limit } 種類を超えています
    .hint = いくつかに分け、それぞれ別のシードで作成してください
