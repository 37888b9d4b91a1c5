order-unsplittable = osobne pliki dla uczniów powstają tylko w formatach PDF i HTML
    .hint = dodaj format pdf lub html
