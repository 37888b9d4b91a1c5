split-unreadable = { $file } を生徒別に分けられませんでした：{ $cause }
split-shared-page = { $file } を生徒別に分けられませんでした：生徒ごとに改ページされていません
    .hint = 独自のテンプレートでは、各用紙の始まりを組み込みのものと同じにしてください
