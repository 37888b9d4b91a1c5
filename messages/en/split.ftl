split-unreadable = could not cut { $file } by student: { $cause }
split-shared-page = could not cut { $file } by student: it does not start each student on a new page
    .hint = if you use your own templates, keep the start of each variant as the built-in ones have it
