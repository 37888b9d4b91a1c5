page-class-options = 「{ page-more-list }」で指定してください
