library-name = `{ $name }` は { $names } のどれでもありません
