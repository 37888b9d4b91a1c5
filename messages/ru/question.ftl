question-digits = число знаков после запятой { $digits } больше предела { $limit }
question-no-second = для задания { $task } нужен второй многочлен
    .hint = укажите делитель, например `--with "x - 2"`
