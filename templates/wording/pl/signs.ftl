## signs

signs-statement = Korzystając z twierdzenia Sturma, wyznacz liczbę różnych pierwiastków dodatnich i liczbę różnych pierwiastków ujemnych { term-of }.
signs-positive = Liczba różnych pierwiastków dodatnich jest równa { $difference }.
signs-negative = Liczba różnych pierwiastków ujemnych jest równa { $difference }.
signs-negative-with-zero = Dla `x <= 0` otrzymujemy { $difference }. Wynik ten obejmuje pierwiastek `x = 0`, który nie jest ani dodatni, ani ujemny, więc liczba różnych pierwiastków ujemnych jest równa { $rest }.
signs-key = liczba różnych pierwiastków dodatnich: { $positive }; ujemnych: { $negative }{ $zero ->
    [yes] ; pierwiastkiem jest też 0
   *[no] { "" }
    }
blank-positive = Liczba różnych pierwiastków dodatnich:
blank-negative = Liczba różnych pierwiastków ujemnych:
method-signs = Różnych pierwiastków dodatnich jest `V(0) - V(+inf)`, a ujemnych `V(-inf) - V(0)`. Jeśli `f(0) = 0`, od drugiej liczby odejmij 1.
