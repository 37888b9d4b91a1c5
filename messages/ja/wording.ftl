wording-syntax = 文言ファイルのこの行を読み取れません
    .hint = 各文言は `キー = 本文` の形で書き、2行目以降は字下げしてください
wording-unknown-key = `{ $key }` という文言はありません
    .hint = `{ $nearest }` ではありませんか
wording-unfilled = 文言 `{ $key }` が、存在しない値または文言を参照しています
    .hint = 組み込みの文言にある { "{ $値 }" } だけを使ってください。`sturmsheet templates DIR` で書き出せます
wording-not-a-choice = `{ $key }` に `{ $text }` は指定できません
    .hint = 次のいずれかを書いてください：{ $choices }
wording-not-a-letter = `{ $key }` に `{ $text }` は指定できません
    .hint = 半角の英字を1文字書いてください
wording-not-a-sign = `{ $key }` に `{ $text }` は指定できません
    .hint = ≤、≦、⩽、≈、≒ などの記号を1つ書いてください
