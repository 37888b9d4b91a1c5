question-digits = { $digits } decimals are past the limit of { $limit } digits
question-no-second = the task { $task } needs a second polynomial
    .hint = give the divisor, such as `--with "x - 2"`
