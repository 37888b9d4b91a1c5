usage-unknown-command = `{ $found }` というコマンドはありません
usage-unknown-argument = `{ $found }` はここでは使えません
    .hint = 空白を含む値は引用符で囲んでください。オプションは `--help` で確認できます
usage-unquoted = 空白のところで式が分かれてしまいました
    .hint = 区間と同じく引用符で囲んでください：`sturmsheet { $command } "{ $whole }"`
usage-no-value = `{ $flag }` には値が必要です
usage-bad-value = `{ $flag }` に `{ $found }` は指定できません
usage-missing = 次の指定が必要です：{ $flag }
    .hint = 説明は `--help` で確認できます
usage-twice = `{ $flag }` が2回指定されています
    .hint = 一方を消してください
usage-conflict = `{ $flag }` と `{ $other }` は同時に指定できません
    .hint = 一方を消してください
usage-unreadable = コマンドラインを読み取れません
    .hint = コマンドは `sturmsheet --help` で確認できます
usage-whole-number = 整数を指定してください。上限は { $limit } です
usage-no-such-flag = そのようなオプションはありません。`--help` で確認できます
usage-key-and-value = graph=false のように、項目=値 の形で書いてください
scaffold-exists = { $file } はすでにあるため、変更しませんでした
    .hint = 別の名前を指定してください：`sturmsheet init quiz.yaml`
scaffold-wrote-sheet =
    { $file } を作りました。編集してから、次を実行してください：
      sturmsheet build { $quoted }
scaffold-differs = { $file } は組み込みのものと異なるため、変更しませんでした
scaffold-wrote-templates =
    { $folder } に{ $count }個のファイルを書き出しました。必要なものを編集して残りを消し、次を実行してください：
      sturmsheet build sheet.yaml --templates { $quoted }
