several-more = { $shown } and { $more } more
