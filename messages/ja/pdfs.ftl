pdfs-no-engine = TeX が見つからないため、PDF はありません。HTML をブラウザーから印刷するか、.tex ファイルを Overleaf（コンパイラは XeLaTeX）にアップロードしてください
    .hint = { $installation }
pdfs-glyphs-in-name = { $student } の { $characters } を含むフォントがないため、PDF では欠けます
    .hint = { $advice }
pdfs-glyphs-in-text = 本文の { $characters } を含むフォントがないため、PDF では欠けます
    .hint = { $advice }
