earlier-other-sheet = このフォルダーは { $earlier } から作られていましたが、今回は { $now } から作ります。シードが同じか未指定なら、条件が同じ問題は前回と同じになります
    .hint = テストごとに `-o` で別のフォルダーを指定してください
earlier-record-gone = 配付記録 { $path } がないため、新しい答えは以前に作った問題用紙と合いません
    .hint = 元に戻すには、配付記録を戻すか、以前の答えに印刷されているシードで作成してください
earlier-record-replaced = { $path } はこのフォルダーのファイルを作ったときの配付記録と違うため、答えが変わります
earlier-record-brought = { $project } の配付記録が { $path } に代わって使われるため、答えが変わります
