order-unsplittable = 生徒別に分けられるのは PDF と HTML だけです
    .hint = 形式に pdf か html を加えてください
