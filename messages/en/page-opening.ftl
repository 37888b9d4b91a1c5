page-open-inexact = the form cannot hold this sheet exactly as it is
    .hint = write each value on one line, or use `sturmsheet build`
page-open-several = these files are of one kind, and it is not clear which is meant: { $names }
    .hint = open only the newest
page-open-unknown = { $name } is not a whole sheet.json or sheet file
    .hint = open a good copy of it
page-open-earlier = left out as an earlier version: { $names }
