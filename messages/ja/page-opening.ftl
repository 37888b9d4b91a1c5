page-open-inexact = この設定ファイルは、そのままの内容ではフォームに読み込めません
    .hint = 値を1行ずつに書き直すか、`sturmsheet build` を使ってください
page-open-several = 同じ種類のファイルが複数あり、どれを使うか決められません：{ $names }
    .hint = 最新のものだけを開いてください
page-open-unknown = { $name } は、完全な sheet.json でも設定ファイルでもありません
    .hint = 壊れていないファイルを開いてください
page-open-earlier = 古い版なので使いませんでした：{ $names }
