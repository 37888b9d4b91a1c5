terminal-note = note: { $text }
terminal-question = { $question } [y/N]
