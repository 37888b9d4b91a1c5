page-no-student = the class has no such student
page-no-archive = could not make { $name }
page-no-typesetting = this page cannot typeset a PDF
    .hint = print it, and choose “Save as PDF”
