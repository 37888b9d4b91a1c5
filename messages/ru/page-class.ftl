page-class-options = укажите это в разделе «{ page-more-list }»
