class-one-variant = w arkuszu nie ma ani `variants`, ani `roster`, więc powstaje jeden zestaw
class-from-record = nie znaleziono listy klasy, więc klasa pochodzi z rejestru (liczba osób: { $count })
class-variants-from-record = w arkuszu nie ma ani `variants`, ani `roster`, więc liczba zestawów jest jak w rejestrze: { $count }
class-no-such-group = według listy { $student } jest w grupie { $group }, a liczba grup w arkuszu to { $groups }
    .hint = zwiększ `groups` albo popraw listę
class-needs-list = bez listy klasy `groups` i `spare` nic nie zmieniają
