solve-unquoted = spacje podzieliły wielomian na części
    .hint = ujmij go w cudzysłów, tak jak przedział: `sturmsheet solve "{ $whole }"`
solve-pdf-to-terminal = pliku PDF nie da się pokazać w terminalu
    .hint = podaj nazwę pliku: `-o solution.pdf`
solve-idle-flag = { $flag } nic tu nie zmienia; dotyczy --task { $tasks }
