terminal-note = 注意：{ $text }
terminal-question = { $question } [y/N]
