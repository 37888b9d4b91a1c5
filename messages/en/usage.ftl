usage-unknown-command = there is no command `{ $found }`
usage-unknown-argument = `{ $found }` is not expected here
    .hint = put quotes round a value with spaces; `--help` lists the options
usage-unquoted = the spaces have cut the polynomial into pieces
    .hint = put it in quotes, like any interval: `sturmsheet { $command } "{ $whole }"`
usage-no-value = `{ $flag }` needs a value
usage-bad-value = `{ $flag }` cannot be `{ $found }`
usage-missing = this has to be given too: { $flag }
    .hint = `--help` says what it is
usage-twice = `{ $flag }` is given twice
    .hint = remove one
usage-conflict = `{ $flag }` cannot be used with `{ $other }`
    .hint = remove one of them
usage-unreadable = this command line cannot be read
    .hint = `sturmsheet --help` lists the commands
usage-whole-number = give a whole number; the limit is { $limit }
usage-no-such-flag = there is no such option; `--help` lists them
usage-key-and-value = write it as KEY=VALUE, such as graph=false
scaffold-exists = { $file } is there already, and was left alone
    .hint = give another name: `sturmsheet init quiz.yaml`
scaffold-wrote-sheet =
    Wrote { $file }. Edit it, then run:
      sturmsheet build { $quoted }
scaffold-differs = { $file } differs from the built-in one, and was left alone
scaffold-wrote-templates =
    Wrote { $count } files to { $folder }. Edit some, delete the rest, then run:
      sturmsheet build sheet.yaml --templates { $quoted }
