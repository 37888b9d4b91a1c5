terminal-note = uwaga: { $text }
terminal-question = { $question } [t/N]
