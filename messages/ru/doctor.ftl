doctor-engines = Программы TeX:
doctor-not-found = не найдена
doctor-without-engine = Файлы HTML, Moodle и Canvas создаются и без TeX.
doctor-pdfs = PDF через { $engine }:
doctor-works = работает, шрифты на месте
doctor-no-font = ни в одном шрифте нет знаков { $characters }
doctor-all-well = Ничего устанавливать не нужно.
doctor = не на всех языках удаётся сверстать PDF
