label-error = ошибка
label-help = совет
