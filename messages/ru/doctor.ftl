doctor-engines = Программы TeX:
doctor-not-found = не найдена
doctor-without-engine = Для файлов HTML, Moodle и Canvas TeX не нужен, они работают.
doctor-pdfs = PDF через { $engine }:
doctor-works = работает, шрифты на месте
doctor-no-font = ни в одном шрифте нет знаков { $characters }
doctor-all-well = Ничего устанавливать не нужно.
doctor = не на всех языках удаётся сверстать PDF
