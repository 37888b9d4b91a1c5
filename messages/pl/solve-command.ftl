solve-file-to-terminal = pliku .{ $ending } nie da się pokazać w terminalu
    .hint = podaj nazwę pliku: `-o solution.{ $ending }`
solve-slides-ending = slajdy można zapisać jako .pdf, .html lub .tex
    .hint = nadaj plikowi jedno z tych rozszerzeń, na przykład `-o slides.pdf`
solve-idle-flag = { $flag } nic tu nie zmienia; dotyczy --task { $tasks }
