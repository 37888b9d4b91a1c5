wording-syntax = this line of the wording cannot be read
    .hint = write each phrase as `key = text`, and indent its further lines
wording-unknown-key = there is no phrase `{ $key }`
    .hint = did you mean `{ $nearest }`?
wording-unfilled = the phrase `{ $key }` names a value or a phrase that does not exist
    .hint = use only the { "{ $values }" } of the built-in phrase; `sturmsheet templates DIR` writes it out
wording-not-a-choice = `{ $key }` cannot be `{ $text }`
    .hint = write one of: { $choices }
wording-not-a-letter = `{ $key }` cannot be `{ $text }`
    .hint = write one Latin letter
wording-not-a-sign = `{ $key }` cannot be `{ $text }`
    .hint = write one sign, such as ≤, ≦, ⩽, ≈ or ≒
