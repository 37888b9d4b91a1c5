## fourier

fourier-statement = Korzystając z twierdzenia Budana–Fouriera, ustal, ile pierwiastków rzeczywistych może mieć { term-this }{ term-where }. Pierwiastki licz z krotnościami.
step-derivatives = Pochodne
fourier-derivatives = Obliczamy kolejne pochodne, aż otrzymamy stałą:
fourier-theorem = Na mocy twierdzenia Budana–Fouriera liczba pierwiastków{ term-where }, liczonych z krotnościami, jest równa poniższej różnicy lub mniejsza od niej o liczbę parzystą:
fourier-allowed = Liczba tych pierwiastków wynosi więc { $counts }.
fourier-single-point = Przedział składa się z jednego punktu `x = { $point }`. Jego krotność jako pierwiastka to liczba zer na początku ciągu znaków, czyli { $count }.
fourier-answer = liczba pierwiastków rzeczywistych{ term-where }, liczonych z krotnościami, wynosi { $options }.
fourier-agrees = Już twierdzenie Budana–Fouriera zostawia tu tylko jedną możliwość, a twierdzenie Sturma ją potwierdza.
blank-most = Największa liczba pierwiastków, jaką dopuszcza twierdzenie:
theory-fourier-title = Twierdzenie Budana–Fouriera
theory-fourier = Niech `v(x)` będzie liczbą zmian znaku w ciągu `f(x), f'(x), ..., f^((n))(x)`, gdzie `n` to stopień wielomianu, i niech `a < b`. Liczba pierwiastków spełniających warunek `a < x <= b`, liczonych z krotnościami, jest równa różnicy `v(a) - v(b)` lub mniejsza od niej o liczbę parzystą.
fourier-right-end = Prawy koniec `x = { $point }` jest pierwiastkiem o krotności { $count }. Twierdzenie go uwzględnia. { $closed ->
    [yes] Punkt ten należy do danego przedziału, więc wynik się nie zmienia.
   *[no] Punkt ten nie należy do danego przedziału, więc odrzucamy wyniki mniejsze od { $count }, a od pozostałych odejmujemy { $count }. Zostaje { $options }.
    }
fourier-left-end = Lewy koniec `x = { $point }` jest pierwiastkiem o krotności { $count }. Twierdzenie go nie uwzględnia. { $closed ->
    [yes] Punkt ten należy do danego przedziału, więc dodajemy { $count } i otrzymujemy { $options }.
   *[no] Punkt ten nie należy do danego przedziału, więc wynik się nie zmienia.
    }
fourier-compared = Twierdzenie Budana–Fouriera liczy pierwiastki z krotnościami i dopuszcza wynik { $options }. Twierdzenie Sturma liczy każdy pierwiastek raz i daje wynik dokładny: { $count }.
fourier-multiple = Jest tu pierwiastek wielokrotny: liczba pierwiastków liczonych z krotnościami wynosi { $count }.
fourier-surplus = Pierwsze twierdzenie dopuszcza więcej, bo w ciągu pochodnych zmiany znaku mogą znikać parami także tam, gdzie nie ma pierwiastka.
method-fourier-title = Metoda Budana–Fouriera
method-fourier = Obliczaj kolejne pochodne, aż otrzymasz stałą. Na końcach `a` oraz `b` przedziału policz zmiany znaku `v(a)` i `v(b)` w ciągu wartości `f, f', f'', ...`
method-fourier-count = Liczba pierwiastków, liczonych z krotnościami, jest równa `v(a) - v(b)` lub mniejsza o liczbę parzystą. Pierwiastek na prawym końcu jest w nią wliczony, a na lewym – nie.
