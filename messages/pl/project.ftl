project-damaged = plik projektu { $name } jest uszkodzony
    .hint = otwórz dobrą kopię albo zapisz go ponownie
project-no-sheet = w { $name } nie ma pliku arkusza
    .hint = plik projektu to archiwum zip z jednym plikiem .yaml, listą klasy i sheet.json
project-unclear = w { $name } może być tylko jeden z tych plików: { $files }
    .hint = zostaw w nim jeden arkusz, jedną listę klasy i jeden rejestr
project-too-large = { $name } przekracza limit { $limit } MB
project-too-many = liczba plików w { $name } przekracza limit { $limit }
