doctor-engines = Programy TeX:
doctor-not-found = nie znaleziono
doctor-without-engine = Pliki HTML, Moodle i Canvas nie wymagają TeX-a i działają.
doctor-pdfs = Pliki PDF z programu { $engine }:
doctor-works = działa, czcionki są na miejscu
doctor-no-font = żadna czcionka nie ma znaków { $characters }
doctor-all-well = Niczego nie trzeba instalować.
doctor = nie we wszystkich językach da się złożyć PDF
