changed-class = to inna klasa; rejestr zawierał zadania dla: { $who }
changed-joined = nowi w klasie: { $who }
changed-returned = znów na liście: { $who }
changed-left = już nie na liście: { $who }
changed-respelt = inna pisownia, te same zadania: { $pairs }
changed-renamed = uznano za tę samą osobę pod innym nazwiskiem: { $pairs }
changed-withdrawn = cofnięto zadania otrzymane przy dopisaniu do listy: { $who }
changed-renumbered = inny identyfikator, rozpoznano po nazwisku: { $who }
changed-namesakes = lista nie odróżnia osób o tym samym imieniu i nazwisku, więc zachowują zadania w kolejności z listy: { $who }
    .hint = sprawdź, czy klucz zgadza się z ich arkuszami
changed-seed = kod losowania to już nie { $earlier }, więc nowe zadania dostają: { $who }
changed-generator = arkusz nie ma już `version: { $earlier }`, co działa jak nowy kod losowania, więc nowe zadania dostają: { $who }
changed-groups = zmienił się podział na grupy, więc inny zestaw dostają: { $who }
changed-recipe = zmieniły się warunki zadania { $problem }, więc nowe dostają: { $who }
changed-unsuited = część wielomianów nie pasuje do nowego polecenia w zadaniu { $problem }, więc nowe dostają: { $who }
changed-reworded = zadanie { $problem } ma te same wielomiany, ale inne polecenie
changed-removed = dotychczasowego zadania { $problem } nie ma już w arkuszu ani w kluczu
changed-moved = zadania mają inne numery: { $pairs }
changed-relabelled = wracają z innym numerem zestawu, bo ich numer ma już ktoś inny: { $who }
changed-labels = zestawy są teraz oznaczone { $letters ->
    [yes] literami (2 → B)
   *[no] liczbami (B → 2)
}
changed-rerolled = nowe zadania dostają: { $who }
changed-rerolled-problem = nowe zadanie { $problem } dostają: { $who }
changed-not-rerolled = arkusz nie dopuszcza innych zadań, więc bez zmian: { $who }
changed-sharing = wracają z zadaniem, które ma już ktoś inny: { $who }
