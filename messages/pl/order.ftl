order-unsplittable = na uczniów można podzielić tylko PDF i HTML
    .hint = dodaj format pdf lub html
