several-more = { $shown } ほか{ $more }件
