job-seed-empty = the seed is empty
    .hint = give a number or any text, or leave it out
job-no-list = the sheet names a class list, but none came with it
    .hint = add the class list, or give a number of variants
job-no-variants = there must be at least one variant
job-too-many = { $count } variants are past the limit of { $limit } variants
    .hint = build the class in parts, each with its own seed
