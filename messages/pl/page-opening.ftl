page-open-inexact = formularz nie pomieści tego arkusza dokładnie w tej postaci
    .hint = zapisz każdą wartość w jednym wierszu albo użyj `sturmsheet build`
page-open-several = te pliki są tego samego rodzaju i nie wiadomo, o który chodzi: { $names }
    .hint = otwórz tylko najnowszy
page-open-unknown = { $name } nie jest całym plikiem sheet.json ani plikiem arkusza
    .hint = otwórz jego nieuszkodzoną kopię
page-open-earlier = pominięto jako wcześniejszą wersję: { $names }
