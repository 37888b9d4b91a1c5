earlier-other-sheet = this folder was built from { $earlier }, and is now built from { $now }. With no seed of its own, the new sheet has the same problems wherever it has the same recipe
    .hint = give each test a folder of its own with `-o`
earlier-record-gone = the record { $path } is gone, so the new key does not match the papers that were made before
    .hint = to get those back, restore the record, or build with the seed that is printed on the earlier key
earlier-record-replaced = { $path } is not the record that the folder's files were made from, so the key changes
earlier-record-brought = the record in { $project } takes the place of { $path }, so the key changes
