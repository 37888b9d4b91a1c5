library-name = `{ $name }` nie jest żadną z wartości: { $names }
