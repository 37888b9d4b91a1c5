terminal-note = примечание: { $text }
terminal-question = { $question } [д/Н]
