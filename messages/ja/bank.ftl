bank-one-answer = 問題 { $problem }：問題バンクの{ $variants }通りすべてで答えが同じため、答えを教え合えてしまいます
    .hint = 答えが変わる条件にするか、`isolate` など答えの異なる設問を加えてください
