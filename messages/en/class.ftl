class-one-variant = the sheet has neither `variants` nor `roster`, so there is one variant
class-from-record = no class list was found, so the class is the one in the record ({ $count ->
    [one] 1 student
   *[other] { $count } students
})
class-variants-from-record = the sheet has neither `variants` nor `roster`, so there are { $count } variants, as in the record
class-no-such-group = the class list puts { $student } in group { $group }, but the sheet has only { $groups }
    .hint = raise `groups`, or correct the list
class-needs-list = `groups` and `spare` have no effect without a class list
