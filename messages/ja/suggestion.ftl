suggest-did-you-mean = `{ $meant }` の誤りではありませんか
suggest-one-of = 次のいずれかを指定してください：{ $choices }
suggest-write = `{ $text }` と書いてください
suggest-write-either = `{ $first }` または `{ $second }` と書いてください
