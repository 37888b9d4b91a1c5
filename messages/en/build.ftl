build-go-ahead = The earlier record and key will be kept. Go ahead?
build-declined = nothing was changed
    .hint = undo the edit, or build into another folder with `-o`
build-is-same = Is "{ $now }" the same student as "{ $earlier }", who keeps the same problems?
build-may-be-same = "{ $now }" may be the same student as "{ $earlier }"
    .hint = if so, build again with `--same "{ $earlier }={ $now }"` to give back the earlier problems
