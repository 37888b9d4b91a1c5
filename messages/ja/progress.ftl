progress-waiting = このフォルダーで実行中の別の作成処理を待っています
progress-choosing = 問題を選んでいます
progress-writing = 解答を作っています
progress-typesetting = 組版しています
progress-splitting = 生徒別に分けています
progress-interrupted = 作成を中断しました。以前のファイルはそのままです
