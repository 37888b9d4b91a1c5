question-digits = число знаков после запятой { $digits } больше предела { $limit }
