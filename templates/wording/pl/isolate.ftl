## isolate

isolate-statement = Korzystając z twierdzenia Sturma, zlokalizuj pierwiastki rzeczywiste wielomianu `f(x)`{ term-where }: dla każdego z nich podaj przedział, w którym leży tylko ten pierwiastek. Jeśli to możliwe, końcami przedziału powinny być kolejne liczby całkowite.
no-roots = brak pierwiastków rzeczywistych{ term-where }
isolate-points = Liczby zmian znaku `V(x)` w dwóch skrajnych punktach pozwalają ustalić, ile jest pierwiastków. Następnie podstawiamy liczby całkowite z tych przedziałów, w których `V(x)` maleje. W tabeli zostawiamy tylko punkty najbliższe pierwiastkom.
isolate-halving = Przedział { $span } zawiera { $count } { $count ->
    [few] pierwiastki
   *[many] pierwiastków
    }, więc połowimy go tak długo, aż pierwiastki zostaną rozdzielone.
isolate-halvings-left-out = Wymaga to wielu podziałów, dlatego pokazujemy tylko punkty rozdzielające pierwiastki.
isolate-reading = Gdy `x` rośnie, liczba `V(x)` maleje o 1 przy przejściu przez każdy pierwiastek:
blank-floor = Największa liczba całkowita nie większa od `x_{ $number }` (pierwiastki w kolejności rosnącej):
