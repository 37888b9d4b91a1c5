recipe-needs-version-2 = zadanie { $problem }: te warunki wymagają wersji 2 pliku arkusza
    .hint = wpisz `version: 2` na początku pliku
recipe-degree-not-offered = zadanie { $problem }: samo `degree` może mieć wartość od 2 do 6
    .hint = dla innego stopnia podaj `factors` albo `polynomial`
recipe-degree-conflict = zadanie { $problem }: `degree` wynosi { $degree }, ale { $source ->
        [polynomial] wielomian
       *[factors] iloczyn czynników
    } ma stopień { $actual }
    .hint = usuń `degree` albo zmień `{ $source }`
recipe-answer-conflict = zadanie { $problem }: `answer` wynosi { $answer }, ale { $source ->
        [polynomial] dla tego wielomianu
        [factors] przy tych `factors`
       *[degree] dla wielomianów wybieranych przy tym `degree`
    } { $most ->
        [0] nie ma pierwiastków rzeczywistych
       *[other] liczba różnych pierwiastków rzeczywistych to { $possible }
    }
    .hint = zmień lub usuń `answer` albo { $source ->
        [degree] podaj `factors`, np. [linear^2, surd] daje 3 pierwiastki przy stopniu 4
       *[other] zmień `{ $source }`
    }
recipe-answer-differs = zadanie { $problem }: `answer` wynosi { $answer }, ale liczba różnych pierwiastków w przedziale to { $actual }
    .hint = usuń `answer`, zmień przedział albo wpisz `interval: random`
recipe-no-polynomial = zadanie { $problem }: przy tych warunkach{ $difficulty ->
        [none] {""}
       *[other] {" "}(`difficulty: { $difficulty }`)
    } { $complete ->
       *[yes] nie ma wielomianu
        [no] mimo długiego szukania nie znaleziono wielomianu
    }
recipe-only-zero = { $none } różnego od 0
recipe-none-small-enough = { $none }, dla którego liczby w { $chain_only ->
        [no] rachunkach
       *[yes] ciągu Sturma
    } nie przekraczają { $cap }
recipe-only-shortcuts = { $none } bez drogi na skróty (pierwiastek wymierny lub wielokrotny, pierwiastek w podanym punkcie, same parzyste potęgi)
recipe-none-with-root = { $none } z pierwiastkiem do znalezienia
recipe-none-with-answer = { $none }, który daje `answer: { $answer }`{ $random ->
        [yes] {" "}w przedziale o małych końcach całkowitych lub połówkowych
       *[no] {""}
    }
recipe-none-suits-task = { $none } pasującego do polecenia
recipe-too-few = zadanie { $problem }: za mało pasujących wielomianów: jest { $size }, a potrzeba { $students }{ $difficulty ->
        [none] {""}
       *[other] {" "}(równie trudnych, przy `difficulty: { $difficulty }`)
    }
recipe-too-few-found = zadanie { $problem }: mimo długiego szukania pasujących wielomianów jest za mało: znaleziono { $size }, a potrzeba { $students }{ $difficulty ->
        [none] {""}
       *[other] {" "}(równie trudnych, przy `difficulty: { $difficulty }`)
    }
recipe-none-left = zadanie { $problem }: liczba pasujących wielomianów to { $size }, a wszystkie pozostałe uczeń już ma albo miał przed ponownym losowaniem
recipe-list-too-short = zadanie { $problem }: lista `polynomials` ma { $size } { $size ->
        [one] wielomian
        [few] wielomiany
       *[many] wielomianów
    }, a numery zestawów sięgają { $variants }
    .hint = dopisz wielomiany albo wpisz `repeats: allow`, aby wrócić do początku listy
recipe-in-listed-row = { $reason } (pozycja { $row } w `polynomials`)
recipe-unconfirmed = zadanie { $problem }: wybrany wielomian nie przeszedł dokładnego sprawdzenia
    .hint = to błąd programu sturmsheet: zgłoś go i spróbuj z innym `seed`

recipe-either = { $others } lub { $last }
recipe-try = { $remedies }
remedy-harder = wpisz `difficulty: { $difficulty }`
remedy-more-values = daj literom w `where` więcej wartości
remedy-fewer-values = zawęź `where` do wartości pasujących do warunków
remedy-no-difficulty = usuń `difficulty`
remedy-other-answer = dopuść inne `answer`
remedy-wider-interval = poszerz przedział
remedy-smaller-points = użyj w `at` i `interval` liczb całkowitych bliskich 0
remedy-lower-degree = obniż stopień
remedy-higher-degree = podnieś stopień
remedy-other-polynomial = zmień wielomian
remedy-other-factors = wybierz inne `factors`
remedy-fewer-tasks = rozdziel polecenia na osobne zadania
remedy-allow-repeats = dodaj do arkusza `repeats: allow`
