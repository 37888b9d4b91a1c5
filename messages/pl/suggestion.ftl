suggest-did-you-mean = czy chodziło o `{ $meant }`?
suggest-one-of = do wyboru: { $choices }
suggest-write = napisz `{ $text }`
suggest-write-either = napisz `{ $first }` albo `{ $second }`
