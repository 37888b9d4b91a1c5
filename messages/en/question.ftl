question-digits = { $digits } decimals are past the limit of { $limit } digits
