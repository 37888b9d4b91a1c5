label-error = エラー
label-help = ヒント
