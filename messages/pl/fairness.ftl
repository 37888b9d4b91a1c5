fairness-same = takie samo dla wszystkich; największa liczba w rachunkach: { $largest }
fairness-summary = różnych zestawów: { $distinct }; największa liczba w rachunkach: { $largest }; { $percent ->
        [0] wszyscy mają tyle samo rachunków
       *[other] najdłuższe rachunki są o { $percent }% dłuższe od najkrótszych
    }; { $sharing ->
        [1] żadna odpowiedź się nie powtarza
       *[other] ta sama odpowiedź najwyżej { $sharing } razy
    }
fairness-long-number = { $digits }-cyfrowa
fairness-uneven-list = zadanie { $problem }: na podanej liście najdłuższe rachunki są o { $percent }% dłuższe od najkrótszych ({ $variants })
    .hint = wymień te wielomiany albo uwzględnij to przy ocenianiu
fairness-uneven-kept = zadanie { $problem }: wielomiany pochodzą sprzed zmiany polecenia i najdłuższe rachunki są o { $percent }% dłuższe od najkrótszych ({ $variants })
    .hint = jeśli arkuszy jeszcze nie rozdano, zmień `seed`, aby je wyrównać
fairness-heavier = trudniejsze od reszty: nr { $variants }
fairness-lighter = łatwiejsze od reszty: nr { $variants }
