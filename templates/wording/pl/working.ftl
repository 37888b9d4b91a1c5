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
divide-multiple = Aby uniknąć ułamków, mnożymy dzielną przez liczbę dodatnią i dzielimy { $dividend } przez { $divisor }:
signs-at-infinity = W `+inf` i `-inf` bierzemy znaki granic: w `+inf` jest to znak współczynnika wiodącego, a w `-inf` zmienia się on na przeciwny, gdy stopień jest nieparzysty.
count-changes = Przez { $counter } oznaczamy liczbę zmian znaku w ciągu wartości tych wielomianów.
zeros-skipped = Zera pomijamy.
table-changes = Zmiany znaku { $counter }
given-equation = Dane jest równanie { $equation }. Niech `f(x)` będzie różnicą jego lewej i prawej strony.
step-expansion = Postać ogólna
expand-product = Wymnażamy nawiasy i redukujemy wyrazy podobne:
expand-equation = Przenosimy wszystko na lewą stronę i redukujemy wyrazy podobne:
step-graph = Wykres
divide-whole = Aby uniknąć ułamków, mnożymy dzielną przez brakujący czynnik, ilekroć kolejny współczynnik ilorazu nie byłby całkowity.
divide-scaled = Mnożymy { $dividend } przez { $factor } (z powodu współczynnika { $leading }) i dzielimy przez { $divisor }:
remainder-is = Reszta to { $remainder }.
remainder-next = { $negated ->
    [yes] { $cancels ->
        [yes] Zmieniamy jej znak i dzielimy ją przez { $factor }:
       *[no] Zmieniamy jej znak:
        }
   *[no] { $cancels ->
        [yes] Dzielimy ją przez { $factor }:
       *[no] Jest ona następnym dzielnikiem:
        }
    }
remainder-constant = Mamy { $positive ->
    [yes] `R > 0`, więc liczba `-R` jest ujemna
   *[no] `R < 0`, więc liczba `-R` jest dodatnia
    }; przyjmujemy { $member }.
remainder-theorem = Dzielnik { $divisor } jest liniowy i zeruje się dla `x = { $point }`. Z twierdzenia o reszcie dzielna { $dividend } daje resztę
