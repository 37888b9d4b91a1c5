library-name = `{ $name }` — недопустимое значение; возможны: { $names }
