label-error = błąd
label-help = rada
