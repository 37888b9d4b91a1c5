summary-class-list = Lista klasy: { $understood }
summary-variants = Liczba zestawów: { $count }
summary-seed = { $is_new ->
    [yes] Kod losowania: { $seed } (wybrany teraz i zapisany w sheet.json)
   *[no] Kod losowania: { $seed }
}
summary-problem = Zadanie { $number }: { $figures }
summary-folder = { $up_to_date ->
    [yes] Pliki w { $folder } są aktualne:
   *[no] Zapisano w { $folder }:
}
summary-students = students/ (liczba plików: { $count })
summary-no-pair = `--same` wymaga dwóch nazwisk, a podano „{ $text }”
    .hint = wpisz dawne nazwisko, znak = i nazwisko z listy: `--same "Jan Zuk=Jan Żuk"`
