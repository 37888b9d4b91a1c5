several-more = { $shown } i jeszcze { $more }
