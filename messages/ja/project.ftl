project-damaged = プロジェクトファイル { $name } が壊れています
    .hint = 壊れていないコピーを開くか、保存し直してください
project-no-sheet = { $name } に設定ファイルが入っていません
    .hint = プロジェクトファイルは .yaml ファイル1つ、名簿、sheet.json をまとめた zip です
project-unclear = { $name } には次のうち1つしか入れられません：{ $files }
    .hint = 設定ファイル、名簿、配付記録を1つずつにしてください
project-too-large = { $name } が上限の { $limit } MB を超えています
project-too-many = { $name } の中のファイルが上限の{ $limit }個を超えています
