page-class-options = wskaż to w części „{ page-more-list }”
