staging-not-a-folder = { $path } はフォルダーではありません
    .hint = 出力先のフォルダーを指定してください。まだなくてもかまいません
