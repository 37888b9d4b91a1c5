staging-not-a-folder = { $path } is not a folder
    .hint = name a folder for the files; it need not exist yet
