serve-ready = If no browser has opened, open that address in one. Keep this window open while you work; closing it, or Ctrl-C, stops sturmsheet.
serve-failed = could not serve the page on port { $port }: { $cause }
    .hint = choose another port with `--port`, or leave it out
