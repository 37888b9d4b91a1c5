staging-not-a-folder = { $path } — не папка
    .hint = укажите папку для файлов; её может ещё не быть
