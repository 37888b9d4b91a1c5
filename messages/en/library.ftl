library-name = `{ $name }` is not one of { $names }
