changed-class = this is another class: the record held the problems of { $who }
changed-joined = new in the class: { $who }
changed-returned = back in the class: { $who }
changed-left = no longer in the class: { $who }
changed-respelt = spelt another way, with the same problems: { $pairs }
changed-renamed = taken for the same student under another name: { $pairs }
changed-withdrawn = these give up the problems that they got as newcomers: { $who }
changed-renumbered = under another ID, and recognised by name: { $who }
changed-namesakes = with no lasting ID to tell them apart, namesakes have the earlier problems in the order of the list: { $who }
    .hint = check that the key matches their papers
changed-seed = the code of this set (`seed`) is no longer { $earlier }, so the problems change for: { $who }
changed-generator = the sheet's version is no longer { $earlier }, which acts like a new seed, so the problems change for: { $who }
changed-groups = the groups changed, so the version changes for: { $who }
changed-recipe = the recipe of problem { $problem } changed, which replaces it for: { $who }
changed-unsuited = some polynomials do not suit the edited question of problem { $problem }, which is replaced for: { $who }
changed-reworded = problem { $problem } now asks something else about the same polynomials
changed-removed = the earlier problem { $problem } is no longer on the sheet or in the key
changed-moved = problems have other numbers: { $pairs }
changed-relabelled = back under another variant number, since theirs was given out again: { $who }
changed-labels = the variants are now labelled with { $letters ->
    [yes] letters, so 2 becomes B
   *[no] numbers, so B becomes 2
}
changed-rerolled = rerolled, with new problems: { $who }
changed-rerolled-problem = rerolled, with a new problem { $problem }: { $who }
changed-not-rerolled = the sheet allows no other problems, so nothing changed for: { $who }
changed-sharing = back with a problem that has since gone to somebody else: { $who }
