order-unsplittable = по ученикам можно разделить только PDF и HTML
    .hint = добавьте формат pdf или html
