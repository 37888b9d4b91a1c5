build-go-ahead = 以前の配付記録と解答一覧は残します。続けますか
build-declined = 何も変更していません
    .hint = 変更を元に戻すか、`-o` で別のフォルダーに作成してください
build-is-same = 「{ $now }」は「{ $earlier }」と同じ生徒ですか（同じなら問題を引き継ぎます）
build-may-be-same = 「{ $now }」は「{ $earlier }」と同じ生徒かもしれません
    .hint = その場合は `--same "{ $earlier }={ $now }"` を付けて作り直すと、元の問題に戻ります
