## descartes

descartes-statement = Korzystając z reguły znaków Kartezjusza, ustal, ile pierwiastków dodatnich, a ile ujemnych może mieć { term-this }. Pierwiastki licz z krotnościami.
descartes-positive = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą.
descartes-negative = Pierwiastki ujemne wielomianu `f(x)` to liczby przeciwne do dodatnich pierwiastków wielomianu `f(-x)`.
descartes-signs = Niezerowe współczynniki mają znaki { $signs }, { $count ->
    [0] czyli znak się nie zmienia
    [one] co daje 1 zmianę znaku
    [few] co daje { $count } zmiany znaku
   *[many] co daje { $count } zmian znaku
    }. Liczba szukanych pierwiastków wynosi więc { $options }.
descartes-zero = Ponadto pierwiastkiem jest `x = 0`; nie jest on ani dodatni, ani ujemny.
descartes-key = liczba pierwiastków dodatnich: { $positive }; ujemnych: { $negative }
blank-most-positive = Największa liczba pierwiastków dodatnich, jaką dopuszcza reguła:
blank-most-negative = Największa liczba pierwiastków ujemnych, jaką dopuszcza reguła:
theory-descartes-title = Reguła znaków Kartezjusza
theory-descartes = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą. Dla pierwiastków ujemnych stosujemy regułę do `f(-x)`.
method-descartes-title = Jak stosować regułę znaków
method-descartes = Policz zmiany znaku w ciągu współczynników wielomianu `f(x)`. Pierwiastków dodatnich jest tyle samo albo o 2, o 4 itd. mniej.
method-descartes-negative = Dla pierwiastków ujemnych zrób to samo z wielomianem `f(-x)`: zmień znaki wyrazów stopnia nieparzystego.
