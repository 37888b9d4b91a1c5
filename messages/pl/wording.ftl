wording-syntax = nie można odczytać tego wiersza pliku ze sformułowaniami
    .hint = zapisz każde sformułowanie jako `klucz = tekst`, a jego dalsze wiersze zacznij od wcięcia
wording-unknown-key = nie ma sformułowania `{ $key }`
    .hint = czy chodzi o `{ $nearest }`?
wording-unfilled = sformułowanie `{ $key }` odwołuje się do wartości lub sformułowania, których nie ma
    .hint = użyj tylko { "{ $wartości }" } z wbudowanego sformułowania; zapisze je polecenie `sturmsheet templates DIR`
wording-not-a-choice = `{ $key }` nie może mieć wartości `{ $text }`
    .hint = wpisz jedną z wartości: { $choices }
wording-not-a-letter = `{ $key }` nie może mieć wartości `{ $text }`
    .hint = wpisz jedną literę łacińską
wording-not-a-sign = `{ $key }` nie może mieć wartości `{ $text }`
    .hint = wpisz jeden znak, na przykład ≤, ≦, ⩽, ≈ lub ≒
