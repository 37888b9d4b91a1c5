## Kroki i tabele

given-one = Dany jest wielomian { $first }.
given-two = Dane są wielomiany { $first } oraz { $second }.
step-title = { $name }.
step-table = Tabela znaków
step-conclusion = Wniosek
step-check = Sprawdzenie
step-positive = Pierwiastki dodatnie
step-negative = Pierwiastki ujemne
shortened = Bardzo długie liczby, wielomiany i tabele zostały poniżej skrócone, a pominięte fragmenty zastąpiono wielokropkiem. Obliczenia wykonano bez żadnych skrótów.
divide = Dzielimy { $dividend } przez { $divisor }:
divide-multiple = Aby uniknąć ułamków, dzielimy { $dividend } przez { $divisor }:
signs-at-infinity = Dla dostatecznie dużych `x` (co oznaczamy przez `+inf`) wielomian ma taki znak jak jego współczynnik wiodący. Dla `-inf` znak jest ten sam, gdy stopień jest parzysty, a przeciwny, gdy nieparzysty.
values-at = Dla `x = { $point }` kolejne wielomiany przyjmują wartości { $values }.
values-table = Obliczamy wartości:
count-changes = Przez { $counter } oznaczamy liczbę zmian znaku w ciągu wartości.
zeros-skipped = Zera pomijamy.
table-changes = Liczba zmian { $counter }
