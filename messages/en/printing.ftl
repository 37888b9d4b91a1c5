template-ignores-key = your templates in { $folder }/ do not print `{ $key }`, so the problem sheets are made without it
    .hint = delete the template files that you did not change; `sturmsheet templates DIR` writes out the current ones, to carry your changes into
