project-damaged = файл проекта { $name } повреждён
    .hint = откройте исправную копию или сохраните его заново
project-no-sheet = в { $name } нет файла работы
    .hint = файл проекта — это zip-архив с одним файлом .yaml, списком класса и sheet.json
project-unclear = в { $name } может быть только один из этих файлов: { $files }
    .hint = оставьте в нём один файл работы, один список класса и один журнал выдачи
project-too-large = { $name } больше предела в { $limit } МБ
project-too-many = число файлов в { $name } больше предела { $limit }
