suggest-did-you-mean = did you mean `{ $meant }`?
suggest-one-of = use one of: { $choices }
suggest-write = write `{ $text }`
suggest-write-either = write `{ $first }` or `{ $second }`
