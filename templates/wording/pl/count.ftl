## count

count-statement = Korzystając z twierdzenia Sturma, wyznacz liczbę różnych pierwiastków rzeczywistych wielomianu `f(x)`{ term-where }.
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
blank-count = Liczba różnych pierwiastków rzeczywistych:
