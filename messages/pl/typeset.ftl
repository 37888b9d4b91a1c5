no-engine = nie znaleziono TeX-a, więc nie można utworzyć plików PDF
no-such-engine = nie znaleziono programu { $engine }, więc nie można utworzyć plików PDF
tex-io = skład nie powiódł się przy pliku { $path }: { $cause }
tex-stopped = praca TeX-a została przerwana
tex-could-not = { $engine } nie złożył pliku { $file }: { $trouble }
tex-missing-file = brakuje pliku { $name }
tex-missing-font = brakuje czcionki { $name }
tex-missing-format = brakuje formatu { $name }
tex-disk-full = dysk jest pełny
tex-pages = przekroczono limit tego programu, 65 535 stron
tex-timeout = przekroczono limit czasu, { $seconds } s
tex-failed = { $lines }
tex-no-reason = program zakończył się bez komunikatu
tex-install = zainstaluj TeX-a i czcionki poleceniem: { $command }
tex-install-packages = dodaj brakujące pakiety do TeX Live poleceniem: { $command }
tex-install-tex-live = zainstaluj pełny TeX Live ze strony https://tug.org/texlive/
tex-install-tectonic = Tectonic pobierzesz z https://tectonic-typesetting.github.io; przy pierwszym uruchomieniu potrzebuje internetu
tex-let-miktex-install = w MiKTeX Console, w części Settings, zezwól na automatyczne instalowanie pakietów albo w części Packages zainstaluj cm-unicode, haranoaji i pict2e
tex-install-fonts = zainstaluj czcionkę z tymi znakami, np. { $fonts } (bezpłatnie z https://fonts.google.com/noto), i utwórz pliki ponownie
tex-free-space = zwolnij miejsce na dysku i spróbuj ponownie
tex-use-lualatex = użyj wolniejszego `--engine lualatex` albo podziel klasę na części
tex-check-templates = jeśli używasz własnych szablonów, sprawdź najpierw je
tex-or-html = { $advice }
        albo użyj `--format html`, który nie wymaga TeX-a
tex-with-log = { $advice }
        `--format html` nie wymaga TeX-a
        dziennik TeX-a: { $log }
