order-unsplittable = only PDF and HTML can be split by student
    .hint = add pdf or html to the formats
