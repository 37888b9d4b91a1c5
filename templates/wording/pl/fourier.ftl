## fourier

fourier-statement = Korzystając z twierdzenia Budana–Fouriera, podaj możliwe liczby pierwiastków rzeczywistych wielomianu `f(x)`{ term-where }. Uwzględnij krotności pierwiastków.
step-derivatives = Pochodne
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
blank-most = Największa liczba pierwiastków, jaką dopuszcza twierdzenie:
theory-fourier-title = Twierdzenie Budana–Fouriera
theory-fourier = Niech `v(x)` będzie liczbą zmian znaku w ciągu `f(x), f'(x), ..., f^((n))(x)`, gdzie `n` to stopień wielomianu. Liczba pierwiastków spełniających warunek `a < x <= b`, liczonych z krotnościami, jest równa różnicy `v(a) - v(b)` lub mniejsza od niej o liczbę parzystą.
