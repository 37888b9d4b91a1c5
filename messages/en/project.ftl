project-damaged = the project file { $name } is damaged
    .hint = open a good copy, or save it again
project-no-sheet = { $name } holds no sheet file
    .hint = a project file is a zip of one .yaml file, the class list and sheet.json
project-unclear = { $name } may hold only one of these: { $files }
    .hint = keep one sheet file, one class list and one record in it
project-too-large = { $name } is past the limit of { $limit } MB
project-too-many = { $name } is past the limit of { $limit } files
