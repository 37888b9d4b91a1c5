label-error = error
label-help = help
