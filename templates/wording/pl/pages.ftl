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

## Uwagi w kluczu

marking-heading = Schemat punktowania
marking-step = { $step } – { $points }
marking-part = { $steps }.
