## signs

signs-statement = Korzystając z twierdzenia Sturma, ustal, ile różnych pierwiastków dodatnich, a ile ujemnych ma wielomian `f(x)`.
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
blank-positive = Liczba różnych pierwiastków dodatnich:
blank-negative = Liczba różnych pierwiastków ujemnych:
