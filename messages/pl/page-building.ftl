page-no-student = w klasie nie ma takiego ucznia
page-no-archive = nie udało się utworzyć pliku { $name }
page-no-typesetting = ta strona nie składa plików PDF
    .hint = wybierz drukowanie, a potem „Zapisz jako PDF”
