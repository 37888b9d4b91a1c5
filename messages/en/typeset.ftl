no-engine = no TeX engine was found, so there can be no PDF
no-such-engine = { $engine } was not found, so there can be no PDF
tex-io = typesetting failed at { $path }: { $cause }
tex-stopped = TeX was stopped
tex-could-not = { $engine } could not typeset { $file }: { $trouble }
tex-missing-file = the file { $name } is missing
tex-missing-font = the font { $name } is missing
tex-missing-format = the format { $name } is missing
tex-disk-full = the disk is full
tex-pages = it is past that engine's limit of 65,535 pages
tex-timeout = it passed the time limit of { $seconds } s
tex-failed = { $lines }
tex-no-reason = it ended without a word
tex-install = install TeX and the fonts with: { $command }
tex-install-packages = add the missing packages to your TeX Live with: { $command }
tex-install-tex-live = install the full TeX Live from https://tug.org/texlive/
tex-install-tectonic = Tectonic comes from https://tectonic-typesetting.github.io and needs the internet on its first run
tex-let-miktex-install = in MiKTeX Console, under Settings, let missing packages always be installed, or install cm-unicode, haranoaji and pict2e under Packages
tex-install-fonts = install a font that has them, such as { $fonts } (free, from https://fonts.google.com/noto), then build again
tex-free-space = free some disk space, then try again
tex-use-lualatex = use `--engine lualatex`, which is slower, or build the class in parts
tex-check-templates = if you use your own templates, look there first
tex-or-html = { $advice }
        or use `--format html`, which needs no TeX
tex-with-log = { $advice }
        `--format html` needs no TeX
        TeX's log is in { $log }
