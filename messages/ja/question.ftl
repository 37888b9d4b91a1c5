question-digits = 小数 { $digits } 桁は上限の { $limit } 桁を超えています
