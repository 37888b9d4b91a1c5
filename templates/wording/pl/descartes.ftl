## descartes

descartes-statement = Korzystając z reguły znaków Kartezjusza, ustal, ile pierwiastków dodatnich, a ile ujemnych może mieć wielomian `f(x)`.
descartes-positive = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą.
descartes-negative = Pierwiastki ujemne wielomianu `f(x)` to liczby przeciwne do dodatnich pierwiastków wielomianu `f(-x)`.
descartes-signs = Niezerowe współczynniki mają znaki { $signs }, co daje { $count } { $count ->
    [one] zmianę
    [few] zmiany
   *[many] zmian
    } znaku. Liczba tych pierwiastków wynosi więc { $counts }.
descartes-zero = Ponadto pierwiastkiem jest `x = 0`; nie jest on ani dodatni, ani ujemny.
descartes-key = liczba pierwiastków dodatnich: { $positive }; liczba pierwiastków ujemnych: { $negative }
blank-most-positive = Największa liczba pierwiastków dodatnich, jaką dopuszcza reguła:
blank-most-negative = Największa liczba pierwiastków ujemnych, jaką dopuszcza reguła:
theory-descartes-title = Reguła znaków Kartezjusza
theory-descartes = Liczba pierwiastków dodatnich, liczonych z krotnościami, jest równa liczbie zmian znaku w ciągu współczynników lub mniejsza od niej o liczbę parzystą. Dla pierwiastków ujemnych stosujemy regułę do `f(-x)`.
