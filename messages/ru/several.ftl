several-more = { $shown } и ещё { $more }
