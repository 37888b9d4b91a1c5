no-engine = TeX не найден, поэтому создать PDF нельзя
no-such-engine = программа { $engine } не найдена, поэтому создать PDF нельзя
tex-io = при вёрстке не удалось использовать { $path }: { $cause }
tex-stopped = работа TeX прервана
tex-could-not = { $engine } не смог сверстать { $file }: { $trouble }
tex-missing-file = нет файла { $name }
tex-missing-font = нет шрифта { $name }
tex-missing-format = нет формата { $name }
tex-disk-full = на диске нет места
tex-pages = превышен предел этой программы, 65 535 страниц
tex-timeout = превышен предел времени, { $seconds } с
tex-failed = { $lines }
tex-no-reason = программа завершилась без сообщения
tex-install = установите TeX и шрифты командой: { $command }
tex-install-packages = добавьте недостающие пакеты в TeX Live командой: { $command }
tex-install-tex-live = установите полный TeX Live с сайта https://tug.org/texlive/
tex-install-tectonic = Tectonic можно скачать с https://tectonic-typesetting.github.io; при первом запуске ему нужен интернет
tex-let-miktex-install = в MiKTeX Console в разделе Settings разрешите всегда устанавливать недостающие пакеты или установите cm-unicode, haranoaji и pict2e в разделе Packages
tex-install-fonts = установите шрифт с этими знаками, например { $fonts } (бесплатно на https://fonts.google.com/noto), и соберите файлы заново
tex-free-space = освободите место на диске и повторите попытку
tex-use-lualatex = используйте более медленный `--engine lualatex` или разделите класс на части
tex-check-templates = если вы используете свои шаблоны, сначала проверьте их
tex-or-html = { $advice }
        или используйте `--format html`: для него TeX не нужен
tex-with-log = { $advice }
        для `--format html` TeX не нужен
        протокол TeX: { $log }
