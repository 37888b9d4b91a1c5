summary-class-list = Class list: { $understood }
summary-variants = Variants: { $count }
summary-seed = { $is_new ->
    [yes] Seed: { $seed } (chosen now, and recorded in sheet.json)
   *[no] Seed: { $seed }
}
summary-problem = Problem { $number }: { $figures }
summary-folder = { $up_to_date ->
    [yes] Already up to date in { $folder }:
   *[no] Written to { $folder }:
}
summary-students = students/ ({ $count } files)
summary-no-pair = `--same` needs two names, but has "{ $text }"
    .hint = write the earlier name, = and the name in the list: `--same "Sam Reed=Sam Reid"`
