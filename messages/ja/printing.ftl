template-ignores-key = { $folder }/ のテンプレートは `{ $key }` に対応していないため、問題用紙には反映されません
    .hint = 変更していないテンプレートのファイルは削除してください。`sturmsheet templates DIR` で現在のテンプレートを書き出し、変更をそちらに移すこともできます
