### Polskie sformułowania, w składni Fluent. Tekst między znakami ` to wzór: zob. docs/templates.md.

## Oznaczenia

convention-letter = w
convention-counter = z
convention-fourier-counter = v
convention-index-first-member = true
convention-brackets = angle
convention-separator = semicolon
convention-less-or-equal = ⩽
convention-greater-or-equal = ⩾
convention-about = ≈
convention-decimal-comma = true
convention-group-digits = true
convention-signed-infinity = true
convention-gcd = NWD
convention-table-rows = polynomials
convention-table-written-out = true
convention-long-division = polish
convention-paper = a4
convention-variant-labels = letters
convention-part-names = a b c d e f g h i j
convention-clinging-words = a i o u w z A I O U W Z

## Łączniki

between-sentences = { " " }
between-items = { ", " }
between-clauses = { "; " }
sentence = { $words }.
alternatives = { $others } lub { $last }
term-where = { $range ->
    [all] { "" }
    [inequality] { " " }dla { $interval }
   *[other] { " " }w przedziale { $interval }
    }

## Nagłówek i etykiety

layout-name = Imię i nazwisko
layout-class = { $terms ->
    [university] Grupa ćw.
   *[school] Klasa
    }
layout-date = Data
layout-score = Liczba punktów
layout-mark = Ocena
layout-number = Nr
layout-id = Nr indeksu
layout-year = Rok
layout-points = pkt
layout-solution = Rozwiązanie
layout-solutions = Rozwiązania
layout-answers = Klucz odpowiedzi
layout-problem = Zadanie
layout-answer = Odpowiedź
layout-chain = Ciąg Sturma
layout-variant = Grupa
default-title = Pierwiastki rzeczywiste wielomianów
variant-label = Grupa { $variant }
problem-label = Zadanie { $number }.
part-label = { $part })
answer-label = Odpowiedź:
points-of-step = { $points }{ "\u00A0" }pkt
points-of-problem = (0–{ $points })
duration = Czas pracy: { $minutes } { $minutes ->
    [one] minuta
    [few] minuty
   *[many] minut
    }
date = { $day } { $month ->
    [1] stycznia
    [2] lutego
    [3] marca
    [4] kwietnia
    [5] maja
    [6] czerwca
    [7] lipca
    [8] sierpnia
    [9] września
    [10] października
    [11] listopada
   *[12] grudnia
    } { $year } r.

## Treści zadań

given-one = Dany jest wielomian { $first }.
given-two = Dane są wielomiany { $first } oraz { $second }.
count-statement = Korzystając z twierdzenia Sturma, wyznacz liczbę różnych pierwiastków rzeczywistych wielomianu `f(x)`{ term-where }.
chain-statement = Wyznacz ciąg Sturma wielomianu `f(x)`.
chain-statement-at = Wyznacz ciąg Sturma wielomianu `f(x)` i oblicz liczbę zmian znaku w tym ciągu dla { $points }.
signs-statement = Korzystając z twierdzenia Sturma, ustal, ile różnych pierwiastków dodatnich, a ile ujemnych ma wielomian `f(x)`.
isolate-statement = Korzystając z twierdzenia Sturma, zlokalizuj pierwiastki rzeczywiste wielomianu `f(x)`{ term-where }: dla każdego z nich podaj przedział, w którym leży tylko ten pierwiastek. Jeśli to możliwe, końcami przedziału powinny być kolejne liczby całkowite.
approximate-statement = Wyznacz wszystkie pierwiastki rzeczywiste wielomianu `f(x)`{ term-where }. Wyniki zaokrąglij do { $digits ->
    [0] liczb całkowitych
    [one] jednego miejsca po przecinku
    [2] dwóch miejsc po przecinku
    [3] trzech miejsc po przecinku
    [4] czterech miejsc po przecinku
   *[other] { $digits } miejsc po przecinku
    }.
fourier-statement = Korzystając z twierdzenia Budana–Fouriera, podaj możliwe liczby pierwiastków rzeczywistych wielomianu `f(x)`{ term-where }. Uwzględnij krotności pierwiastków.
descartes-statement = Korzystając z reguły znaków Kartezjusza, ustal, ile pierwiastków dodatnich, a ile ujemnych może mieć wielomian `f(x)`.
bounds-statement = Stosując metodę Newtona (badanie znaków pochodnych), wyznacz ograniczenie dolne i górne osobno dla dodatnich i dla ujemnych pierwiastków wielomianu `f(x)`.
gcd-statement = Stosując algorytm Euklidesa, wyznacz największy wspólny dzielnik wielomianu `f(x)` i jego pochodnej.
gcd-statement-with = Stosując algorytm Euklidesa, wyznacz największy wspólny dzielnik wielomianów `f(x)` i `g(x)`.
squarefree-statement = Wydziel czynniki wielokrotne wielomianu `f(x)`, tzn. zapisz go w postaci iloczynu potęg wielomianów, które są parami względnie pierwsze i nie mają czynników wielokrotnych.

## Tytuły kroków

step-title = { $name }.
step-derivative = Pochodna
step-divisions = Dzielenie z resztą
step-chain = Ciąg Sturma
step-table = Tabela znaków
step-conclusion = Wniosek
step-check = Sprawdzenie
step-narrowing = Zawężanie przedziałów
step-derivatives = Pochodne
step-positive = Pierwiastki dodatnie
step-negative = Pierwiastki ujemne
step-euclid = Algorytm Euklidesa
step-gcds = Wspólne dzielniki
step-factors = Czynniki
shortened = Bardzo długie liczby, wielomiany i tabele zostały poniżej skrócone, a pominięte fragmenty zastąpiono wielokropkiem. Obliczenia wykonano bez żadnych skrótów.

## Ciąg Sturma

chain-of-constant = Pochodna stałej jest równa 0, więc ciąg składa się tylko z wielomianu `f(x)`.
derivative-intro = Przyjmujemy `f_0(x) = f(x)` i obliczamy pochodną:
derivative-as-is = Następnym wyrazem ciągu Sturma jest `f_1(x) = f'(x)`.
derivative-scaled = Interesują nas tylko znaki, więc pomijamy stały czynnik dodatni i przyjmujemy { $member }.
fractions-too-long = Ułamki byłyby tu zbyt długie, dlatego wyrazy ciągu mnożymy przez liczby dodatnie tak, aby miały współczynniki całkowite.
divisions-intro = Dzielimy przedostatni z otrzymanych dotąd wielomianów przez ostatni. Reszta wzięta ze znakiem przeciwnym jest kolejnym wyrazem ciągu.
divisions-scaled = Stałe czynniki dodatnie można pomijać.
divide = Dzielimy { $dividend } przez { $divisor }:
divide-multiple = Aby uniknąć ułamków, dzielimy { $dividend } przez { $divisor }:
degree-drops = Przy przejściu do { $member } stopień spada z { $from } od razu do { $to }. To nie błąd: ciąg jest po prostu krótszy, a twierdzenie pozostaje w mocy.
chain-intro = Otrzymaliśmy ciąg:
chain-ends-constant = Ostatni wyraz jest niezerową stałą, więc wielomian `f(x)` nie ma pierwiastków wielokrotnych.
chain-ends-gcd = Reszta z dzielenia przez { $last } jest równa 0, więc na tym wyrazie ciąg się kończy. Jest to największy wspólny dzielnik wielomianu `f(x)` i jego pochodnej, a pierwiastki tego dzielnika (także zespolone) to pierwiastki wielokrotne wielomianu `f(x)`. W twierdzeniu Sturma każdy pierwiastek rzeczywisty liczymy tylko raz.
stop-discriminant = Trójmian { $last } ma ujemny wyróżnik, więc nie ma pierwiastków rzeczywistych.
stop-one-signed = Wielomian { $last } ma niezerowy wyraz wolny, zawiera tylko parzyste potęgi `x`, a jego niezerowe współczynniki są tego samego znaku, więc nie ma on pierwiastków rzeczywistych.
stop-root-outside = Jedyny pierwiastek wielomianu { $last } leży poza przedziałem.
stop-allowed = Na wyrazie, który w badanym przedziale ma stały znak, można zakończyć ciąg: dalsze wyrazy dodałyby w każdym punkcie tego przedziału tyle samo zmian znaku.
chain-reduced = Dla { $points } mamy pierwiastek wielokrotny, więc wszystkie wyrazy ciągu są tam równe 0. Dzielimy zatem każdy z nich przez { $last }. Pierwszy wyraz nowego ciągu ma te same pierwiastki co `f(x)`, ale wszystkie jednokrotne:
chain-reused = Korzystamy z wyznaczonego wyżej ciągu Sturma.

## Tabele znaków

signs-at-infinity = Dla dostatecznie dużych `x` (co oznaczamy przez `+inf`) wielomian ma taki znak jak jego współczynnik wiodący. Dla `-inf` znak jest ten sam, gdy stopień jest parzysty, a przeciwny, gdy nieparzysty.
values-at = Dla `x = { $point }` kolejne wielomiany przyjmują wartości { $values }.
values-table = Obliczamy wartości:
count-changes = Przez { $counter } oznaczamy liczbę zmian znaku w ciągu wartości.
zeros-skipped = Zera pomijamy.
table-changes = Liczba zmian { $counter }

## count

count-ends-not-roots = Mamy { $values }, więc żaden koniec przedziału nie jest pierwiastkiem.
count-by-sturm = Na mocy twierdzenia Sturma liczba różnych pierwiastków rzeczywistych{ term-where } jest równa
count-half-open = Twierdzenie Sturma nie uwzględnia lewego końca przedziału, a uwzględnia prawy. Liczba różnych pierwiastków w przedziale { $counted } jest więc równa
count-left-root = Lewy koniec jest pierwiastkiem, bo `f({ $point }) = 0`. { $closed ->
    [yes] Należy on do przedziału, ale nie został policzony, więc dodajemy 1.
   *[no] Nie należy on do przedziału i nie został policzony.
    }
count-right-root = Prawy koniec jest pierwiastkiem, bo `f({ $point }) = 0`. { $closed ->
    [yes] Należy on do przedziału i został już policzony.
   *[no] Został on policzony, ale nie należy do przedziału, więc odejmujemy 1.
    }
count-total = Ostatecznie otrzymujemy { $sum }.
count-single-point = Przedział składa się z jednego punktu `x = { $point }`. Mamy { $root ->
    [yes] `f({ $point }) = 0`, więc ten punkt jest pierwiastkiem.
   *[no] `f({ $point }) != 0`, więc ten punkt nie jest pierwiastkiem.
    }
count-answer = Wielomian `f(x)` { $count ->
    [0] nie ma pierwiastków rzeczywistych
    [one] ma dokładnie 1 pierwiastek rzeczywisty
    [few] ma { $count } różne pierwiastki rzeczywiste
   *[many] ma { $count } różnych pierwiastków rzeczywistych
    }{ term-where }.
check-factors = Rozkładamy wielomian na czynniki: { $product }.
check-roots = { $count ->
    [0] Wielomian w ogóle nie ma pierwiastków rzeczywistych.
    [one] Jedynym pierwiastkiem rzeczywistym jest
   *[other] Pierwiastkami rzeczywistymi są
    }
check-inside = { $count ->
    [0] Żaden pierwiastek nie należy do przedziału.
    [one] Do przedziału należy tylko { $roots }.
   *[other] Do przedziału należą { $roots }.
    }
graph-caption = { $range ->
    [all] Pierwiastki zaznaczono na wykresie kropkami.
   *[other] Na wykresie zacieniowano przedział; jeśli należą do niego pierwiastki, oznaczono je zamalowanymi kółkami.
    }
graph-inset = Miejsce, w którym wykres zdaje się dotykać osi, pokazano w powiększeniu.
graph-description = Wykres wielomianu z zaznaczonym przedziałem i pierwiastkami rzeczywistymi

## signs

signs-positive = Liczba różnych pierwiastków dodatnich jest równa { $difference }.
signs-negative = Liczba różnych pierwiastków ujemnych jest równa { $difference }.
signs-negative-with-zero = Dla `x <= 0` otrzymujemy { $difference }. Wynik ten obejmuje pierwiastek `x = 0`, który nie jest ani dodatni, ani ujemny, więc liczba różnych pierwiastków ujemnych jest równa { $rest }.
signs-key = { $positive } { $positive ->
    [one] pierwiastek dodatni
    [few] pierwiastki dodatnie
   *[many] pierwiastków dodatnich
    } i { $negative } { $negative ->
    [one] ujemny
    [few] ujemne
   *[many] ujemnych
    }{ $zero ->
    [yes] ; pierwiastkiem jest też 0
   *[no] { "" }
    }

## isolate i approximate

no-roots = brak pierwiastków rzeczywistych{ term-where }
isolate-points = Liczby zmian znaku `V(x)` w dwóch skrajnych punktach pozwalają ustalić, ile jest pierwiastków. Następnie podstawiamy liczby całkowite z tych przedziałów, w których `V(x)` maleje. W tabeli zostawiamy tylko punkty najbliższe pierwiastkom.
isolate-halving = Przedział { $span } zawiera { $count } { $count ->
    [few] pierwiastki
   *[many] pierwiastków
    }, więc połowimy go tak długo, aż pierwiastki zostaną rozdzielone.
isolate-halvings-left-out = Wymaga to wielu podziałów, dlatego pokazujemy tylko punkty rozdzielające pierwiastki.
isolate-reading = Gdy `x` rośnie, liczba `V(x)` maleje o 1 przy przejściu przez każdy pierwiastek:
narrowing-nothing = Nie ma pierwiastków, które trzeba by przybliżać.
narrowing-squarefree = W pierwiastku wielokrotnym wielomian `f(x)` nie musi zmieniać znaku. Dzieląc go przez `gcd(f, f')`, dostajemy wielomian { $definition } o tych samych pierwiastkach, ale jednokrotnych.
narrowing-intro = Każdy przedział `a < x < b` zawężamy, ustalając kolejne cyfry: wybieramy tę jego część, w której wielomian `{ $name }(x)` zmienia znak. Na koniec sprawdzamy znak w środku przedziału, aby ustalić, w którą stronę zaokrąglić wynik. Wartości wielomianu podajemy z dokładnością do trzech cyfr znaczących.
narrowing-root = Przy przejściu przez pierwiastek { $place } wielomian `{ $name }(x)` zmienia znak z { $rises ->
    [yes] ujemnego na dodatni:
   *[no] dodatniego na ujemny:
    }
narrowing-step = Krok
narrowing-enclosed = Wszystkie liczby większe od { $lo } i mniejsze od { $hi } mają to samo zaokrąglenie, więc { $result }.
narrowing-exact = Mamy dokładnie `f({ $value }) = 0`, więc { $result }.
narrowing-tie = Mamy dokładnie `f({ $value }) = 0`. Pierwiastek leży w połowie między dwoma przybliżeniami. Wybieramy dalsze od zera, więc { $result }.

## fourier

fourier-derivatives = Obliczamy kolejne pochodne, aż otrzymamy stałą:
fourier-theorem = Na mocy twierdzenia Budana–Fouriera liczba pierwiastków{ term-where }, liczonych z krotnościami, jest równa poniższej różnicy lub mniejsza od niej o liczbę parzystą:
fourier-allowed = Liczba tych pierwiastków wynosi więc { $counts }.
fourier-left-root = Lewy koniec `x = { $point }` jest pierwiastkiem o krotności { $count }. Twierdzenie go nie uwzględnia. { $closed ->
    [yes] Punkt ten należy do przedziału, więc dodajemy { $count }.
   *[no] Punkt ten nie należy do przedziału, więc wynik się nie zmienia.
    }
fourier-right-root = Prawy koniec `x = { $point }` jest pierwiastkiem o krotności { $count }. Twierdzenie go uwzględnia. { $closed ->
    [yes] Punkt ten należy do przedziału, więc wynik się nie zmienia.
   *[no] Punkt ten nie należy do przedziału, więc odejmujemy { $count } i odrzucamy ewentualne wyniki ujemne.
    }
fourier-single-point = Przedział składa się z jednego punktu `x = { $point }`. Jego krotność jako pierwiastka to liczba zer na początku ciągu znaków, czyli { $count }.
fourier-answer = Liczba pierwiastków rzeczywistych{ term-where }, liczonych z krotnościami, wynosi { $counts }.
fourier-left-open = Twierdzenie Budana–Fouriera dało tylko odpowiedź „{ $counts }”, bo nie odróżnia dwóch pierwiastków rzeczywistych od pary sprzężonych pierwiastków zespolonych. Twierdzenie Sturma rozstrzyga: liczba różnych pierwiastków wynosi dokładnie { $count }.
fourier-agrees = Już twierdzenie Budana–Fouriera zostawia tu tylko jedną możliwość, a twierdzenie Sturma ją potwierdza.
fourier-counts-multiplicity = Twierdzenie Budana–Fouriera daje wynik { $counts }, bo uwzględnia krotności. W twierdzeniu Sturma każdy pierwiastek liczymy tylko raz, stąd wynik { $count }.

## descartes

descartes-positive = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą.
descartes-negative = Pierwiastki ujemne wielomianu `f(x)` to liczby przeciwne do dodatnich pierwiastków wielomianu `f(-x)`.
descartes-signs = Niezerowe współczynniki mają znaki { $signs }, co daje { $count } { $count ->
    [one] zmianę
    [few] zmiany
   *[many] zmian
    } znaku. Liczba tych pierwiastków wynosi więc { $counts }.
descartes-zero = Ponadto pierwiastkiem jest `x = 0`; nie jest on ani dodatni, ani ujemny.
descartes-key = liczba pierwiastków dodatnich: { $positive }; liczba pierwiastków ujemnych: { $negative }

## bounds

bounds-positive = Jeśli wielomian stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to wielomian ten nie ma pierwiastków `x >= c`. Gdy współczynnik wiodący jest ujemny, mnożymy wielomian przez `-1`. Za `c` podstawiamy kolejne liczby całkowite, zaczynając od 1.
bounds-negative = Podstawiamy `-x` w miejsce `x`: pierwiastkom ujemnym odpowiadają wtedy dodatnie pierwiastki nowego wielomianu.
bounds-reciprocal = Drugie ograniczenie, od strony zera, otrzymamy z poniższego wielomianu. Jego dodatnie pierwiastki są odwrotnościami dodatnich pierwiastków poprzedniego.
bounds-found = Pierwszą liczbą, dla której wszystkie wartości są dodatnie, jest `c = { $bound }`. Zatem każdy { $negative ->
    [yes] ujemny
   *[no] dodatni
    } pierwiastek wielomianu `f(x)` spełnia nierówność { $inequality }.
bounds-empty = Żadna liczba nie spełnia obu nierówności jednocześnie, więc takich pierwiastków nie ma.
bounds-key = ograniczenia pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }: { $span }
bounds-key-empty = brak pierwiastków { $negative ->
    [yes] ujemnych
   *[no] dodatnich
    }

## gcd i squarefree

euclid-intro = Wykonujemy dzielenie z resztą, a potem każdy dzielnik dzielimy przez otrzymaną resztę. Niezerowy czynnik stały nie wpływa na wspólne dzielniki, więc można go pominąć.
gcd-coprime = Doszliśmy do niezerowej stałej, więc wielomiany są względnie pierwsze.
gcd-last-divisor = Ostatnia reszta jest równa 0, więc największym wspólnym dzielnikiem jest wielomian, przez który dzieliliśmy na końcu. Zapisujemy go tak, by miał względnie pierwsze współczynniki całkowite i dodatni współczynnik wiodący.
gcd-no-multiple-root = Zatem wielomian `f(x)` nie ma pierwiastków wielokrotnych.
gcd-multiple-roots = Pierwiastki tego dzielnika (także zespolone) to pierwiastki wielokrotne wielomianu `f(x)`.
squarefree-constant = Wielomian stały nie ma czynników do wydzielenia.
squarefree-intro = W największym wspólnym dzielniku wielomianu i jego pochodnej każdy czynnik nierozkładalny ma krotność o 1 mniejszą niż w samym wielomianie. Wyznaczamy kolejno takie dzielniki, aż otrzymamy 1.
squarefree-first-known = Pierwszy z tych dzielników wyznaczyliśmy wyżej.
squarefree-euclid = Stosujemy algorytm Euklidesa do wielomianów { $first } oraz { $second }:
squarefree-layers = Iloraz `u_k` jest iloczynem czynników o krotności co najmniej `k`, wziętych w pierwszej potędze:
squarefree-factors = Dzieląc każdy iloraz przez następny, dostajemy `F_k`, czyli iloczyn czynników o krotności dokładnie `k`:

## Polecenia na platformie e-learningowej

blank-count = Liczba różnych pierwiastków rzeczywistych:
blank-positive = Liczba różnych pierwiastków dodatnich:
blank-negative = Liczba różnych pierwiastków ujemnych:
blank-floor = Największa liczba całkowita nie większa od `x_{ $number }` (pierwiastki w kolejności rosnącej):
blank-root = Pierwiastek `x_{ $number }` (w kolejności rosnącej):
blank-most = Największa liczba pierwiastków, jaką dopuszcza twierdzenie:
blank-most-positive = Największa liczba pierwiastków dodatnich, jaką dopuszcza reguła:
blank-most-negative = Największa liczba pierwiastków ujemnych, jaką dopuszcza reguła:
blank-newton = Najmniejsza dodatnia liczba całkowita, jaką metoda Newtona daje dla { $polynomial }:
blank-coefficient = { $power ->
    [0] Wyraz wolny
    [1] Współczynnik przy `x`
   *[other] Współczynnik przy `x^{ $power }`
    } (współczynniki całkowite, względnie pierwsze, wiodący dodatni; wpisz 0, jeśli takiego wyrazu nie ma):
blank-degree = Stopień czynnika o wykładniku { $power } (wpisz 0, jeśli takiego czynnika nie ma):

## Uwagi w kluczu

marking-heading = Schemat punktowania
marking-step = { $step } – { $points }
marking-part = { $steps }.
fairness-heading = Porównanie grup
fairness-distinct = Wersje
fairness-largest = Największy współczynnik
fairness-work = Liczba cyfr
fairness-answers = Pierwiastki (uczniowie)
fairness-legend = Rubryka „Wersje” podaje liczbę wersji różniących się wielomianem lub przedziałem. Największy współczynnik i liczba cyfr dotyczą ciągu Sturma o współczynnikach całkowitych; liczba cyfr jest przybliżoną miarą nakładu pracy. Ostatnia rubryka podaje liczbę różnych pierwiastków w przedziale, a w nawiasie – liczbę uczniów (lub grup) z takim wynikiem.

## Teoria

theory-heading = Definicje i twierdzenia
theory-example = Przykład
theory-changes-title = Zmiany znaku
theory-changes = Z ciągu liczb wykreślamy zera. Każda para sąsiednich liczb o przeciwnych znakach to jedna zmiana znaku. Na przykład w ciągu `3`; `0`; `-1`; `-4`; `2` są dwie zmiany znaku.
theory-chain-title = Ciąg Sturma
theory-chain = Przyjmujemy `f_0(x) = f(x)` i `f_1(x) = f'(x)`. Każdy następny wyraz `f_(k+1)` to reszta z dzielenia `f_(k-1)` przez `f_k`, wzięta ze znakiem przeciwnym. Kończymy, gdy reszta jest równa 0; ostatni niezerowy wyraz oznaczamy przez `f_m`. Każdy wyraz wolno pomnożyć przez liczbę dodatnią. Przez `V(x)` oznaczamy liczbę zmian znaku w ciągu `f_0(x), f_1(x), ..., f_m(x)`.
theory-sturm-title = Twierdzenie Sturma
theory-sturm = Jeśli `a < b` i żadna z tych liczb nie jest pierwiastkiem wielokrotnym wielomianu `f(x)`, to liczba jego różnych pierwiastków rzeczywistych spełniających warunek `a < x <= b` jest równa `V(a) - V(b)`. Gdy koniec przedziału jest pierwiastkiem wielokrotnym, najpierw dzielimy wszystkie wyrazy ciągu przez ostatni, `f_m`.
theory-approximate-title = Przybliżanie pierwiastka
theory-approximate = Jeśli `f(a)` i `f(b)` mają przeciwne znaki, to między punktami `a` oraz `b` leży pierwiastek wielomianu. Znak w punkcie pośrednim wskazuje, po której stronie tego punktu go szukać.
theory-fourier-title = Twierdzenie Budana–Fouriera
theory-fourier = Niech `v(x)` będzie liczbą zmian znaku w ciągu `f(x), f'(x), ..., f^((n))(x)`, gdzie `n` to stopień wielomianu. Liczba pierwiastków spełniających warunek `a < x <= b`, liczonych z krotnościami, jest równa różnicy `v(a) - v(b)` lub mniejsza od niej o liczbę parzystą.
theory-descartes-title = Reguła znaków Kartezjusza
theory-descartes = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą. Dla pierwiastków ujemnych stosujemy regułę do `f(-x)`.
theory-bounds-title = Metoda Newtona ograniczania pierwiastków
theory-bounds = Jeśli wielomian `f(x)` stopnia `n` i jego pochodne do rzędu `n` włącznie mają dla `x = c` wartości dodatnie, to każdy pierwiastek rzeczywisty tego wielomianu jest mniejszy od `c`. Pozostałe trzy ograniczenia otrzymujemy tak samo z wielomianów `x^n f(1/x)`, `f(-x)` i `x^n f(-1/x)`, w razie potrzeby pomnożonych przez `-1`.
theory-gcd-title = Algorytm Euklidesa
theory-gcd = Jeśli `f = q g + r`, to `gcd(f, g) = gcd(g, r)`. Ostatnia niezerowa reszta w kolejnych dzieleniach jest więc największym wspólnym dzielnikiem, z dokładnością do stałego czynnika.
theory-squarefree-title = Czynniki wielokrotne
theory-squarefree = Pierwiastek `k`-krotny wielomianu `f(x)` jest pierwiastkiem `(k - 1)`-krotnym wielomianu `gcd(f, f')`. Wielomian `f(x)` nie ma więc pierwiastków wielokrotnych (także zespolonych) wtedy i tylko wtedy, gdy ten dzielnik jest stałą.

## Dowód

proof-heading = Dowód twierdzenia Sturma
proof-start = Załóżmy najpierw, że wielomian `f(x)` nie ma pierwiastków wielokrotnych (także zespolonych), czyli ostatni wyraz `f_m` jest niezerową stałą. Zbadamy, jak zmienia się liczba `V(x)`, gdy `x` rośnie. Może się ona zmienić tylko tam, gdzie któryś wyraz ciągu jest równy 0. Z konstrukcji ciągu dla `0 < k < m` mamy
proof-neighbours-title = Sąsiednie wyrazy nie zerują się jednocześnie
proof-neighbours = Gdyby `f_(k-1)` i `f_k` były w pewnym punkcie równe 0, to na mocy tej równości zerowałby się tam też `f_(k+1)`, i tak dalej aż do `f_m`. Tymczasem `f_m` nigdzie się nie zeruje.
proof-inner-title = Miejsce zerowe wyrazu pośredniego nie wpływa na liczbę zmian znaku
proof-inner = Jeśli `f_k(t) = 0`, gdzie `0 < k < m`, to `f_(k-1)(t) = -c_k f_(k+1)(t)`. Oba sąsiednie wyrazy są w punkcie `t` różne od zera, mają więc przeciwne znaki w tym punkcie i w pewnym jego otoczeniu. Niezależnie od znaku `f_k(x)` w tej trójce wyrazów jest dokładnie jedna zmiana znaku.
proof-root-title = W pierwiastku ubywa jedna zmiana znaku
proof-root = Niech `f(t) = 0`. Wtedy `f'(t) != 0` i w pewnym otoczeniu punktu `t` wyraz `f_1` ma stały znak, taki jak `f'(t)`. Jeśli `f'(t) > 0`, to wielomian `f(x)` w tym otoczeniu rośnie, więc wyrazy `f_0`, `f_1` mają znaki `(-, +)` na lewo od `t` oraz `(+, +)` na prawo. Jeśli `f'(t) < 0`, są to odpowiednio znaki `(+, -)` oraz `(-, -)`. W obu przypadkach ubywa jedna zmiana znaku, i to już w samym punkcie `t`, bo zero pomijamy.
proof-sum-title = Podsumowanie
proof-sum = Zatem liczba `V(x)` maleje o 1 w każdym pierwiastku wielomianu `f(x)`, a poza tym się nie zmienia. Różnica `V(a) - V(b)` jest więc liczbą pierwiastków spełniających warunek `a < x <= b`.
proof-multiple-title = Pierwiastki wielokrotne
proof-multiple = W ogólnym przypadku `f_m` dzieli każdy wyraz ciągu. Ilorazy `h_k = f_k / f_m` spełniają te same równości, ostatni jest równy 1, a `h_0` ma te same pierwiastki co `f(x)`, wszystkie jednokrotne. Poza pierwiastkami iloczyn `h_0(x) h_1(x)` ma taki znak jak `f(x) f'(x)`, a ten w każdym pierwiastku zmienia znak z ujemnego na dodatni, bo jest połową pochodnej funkcji `(f(x))^2`, która ma tam minimum. Powyższe rozumowanie stosuje się więc do ciągu `h_k`. Tam, gdzie `f_m(x) != 0`, dzielenie zachowuje wszystkie znaki albo wszystkie odwraca, więc oba ciągi mają tę samą liczbę zmian znaku.
