suggest-did-you-mean = может быть, `{ $meant }`?
suggest-one-of = возможные значения: { $choices }
suggest-write = напишите `{ $text }`
suggest-write-either = напишите `{ $first }` или `{ $second }`
