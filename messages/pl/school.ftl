school-constant = to zadanie wymaga wielomianu co najmniej pierwszego stopnia
    .hint = sprawdź wielomian: nie ma w nim zmiennej
school-roots-left = nie da się ręcznie wyznaczyć wszystkich pierwiastków: metody szkolne prowadzą do { $product }, a { $obstacle }
    .hint = zmień wielomian albo wybierz `isolate` lub `approximate`, które działają dla każdego wielomianu
school-factors-left = nie da się ręcznie dokończyć rozkładu: metody szkolne prowadzą do { $product }, a { $obstacle }
    .hint = zmień wielomian albo wybierz `squarefree`, które działa dla każdego wielomianu
school-derivative-unsolved = do tabeli monotoniczności potrzebne są miejsca zerowe pochodnej, a nie da się ich wyznaczyć ręcznie: { $obstacle }
    .hint = wpisz `method: sturm`: twierdzenie Sturma liczy pierwiastki bez szukania miejsc zerowych pochodnej
school-separation-unsolved = do wyznaczenia parametru potrzebne są miejsca zerowe wyrażenia, które przy nim stoi, a nie da się ich znaleźć ręcznie: { $obstacle }
    .hint = wpisz `method: sturm` albo zmień równanie
school-boundary-unsolved = wartości { $letter }, które rozdzielają przypadki w ciągu Sturma, nie da się ręcznie zapisać ułamkami ani pierwiastkami kwadratowymi: { $obstacle }
    .hint = zmień któryś współczynnik albo spróbuj `method: variation`
school-chain-too-long = ciąg Sturma z parametrem { $letter } jest zbyt długi na rachunek ręczny
    .hint = weź niższy stopień lub mniejsze współczynniki albo spróbuj `method: variation`
school-neither-method = { $reason }
    .hint = zmień któryś współczynnik: drugą metodą też nie da się rozwiązać tego równania
school-every-number = dla { $letter } = { $value } każda liczba jest rozwiązaniem, więc rozwiązań nie da się policzyć
    .hint = zmień równanie tak, aby część bez { $letter } nie była wielokrotnością wyrażenia przy { $letter }
school-no-parameter = `parameter` wymaga równania z drugą literą
    .hint = wpisz na przykład `x^3 - 12x = a`
school-no-divisor = `divide` wymaga dzielnika
    .hint = podaj go w `with`, na przykład `x - 2`
school-obstacle-irreducible = { $factor } nie ma czynnika stopnia 1 ani 2 o współczynnikach wymiernych
school-obstacle-no-method = { $factor } nie ma pierwiastków wymiernych i nie pasuje do żadnego wzoru
school-obstacle-candidates = { $factor } ma za dużo możliwych pierwiastków wymiernych albo są one zbyt duże
school-obstacle-radicand = wyróżnik trójmianu { $factor } jest zbyt duży, by uprościć jego pierwiastek
