page-class-options = say which under “{ page-more-list }”
