pdfs-no-engine = nie znaleziono TeX-a, więc nie ma plików PDF. Wydrukuj pliki HTML z przeglądarki albo wgraj pliki .tex do Overleaf (kompilator: XeLaTeX)
    .hint = { $installation }
pdfs-glyphs-in-name = żadna czcionka nie ma znaków { $characters } z wpisu { $student }, więc w PDF jest luka
    .hint = { $advice }
pdfs-glyphs-in-text = żadna czcionka nie ma znaków { $characters } z tekstu arkusza, więc w PDF jest luka
    .hint = { $advice }
