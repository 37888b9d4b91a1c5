folder-kept = the earlier files are kept in { $folder } as { $names }
folder-set-aside = { $name } was edited or not written by sturmsheet; it is kept as { $now }
folder-removed = removed { $names } from an earlier build, as no longer current
folder-recovered = an earlier build was cut short; its files were put in place first
