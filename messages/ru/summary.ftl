summary-class-list = Список класса: { $understood }
summary-variants = Вариантов: { $count }
summary-seed = { $is_new ->
    [yes] Код набора: { $seed } (выбран сейчас и записан в sheet.json)
   *[no] Код набора: { $seed }
}
summary-problem = Задача { $number }: { $figures }
summary-folder = { $up_to_date ->
    [yes] Файлы в { $folder } не требуют обновления:
   *[no] Записано в { $folder }:
}
summary-students = students/ (файлов: { $count })
summary-no-pair = для `--same` нужны два имени, а указано «{ $text }»
    .hint = напишите прежнее имя, знак = и имя из списка: `--same "Ильин Петр=Ильин Пётр"`
