layout-unusable = このテンプレートは使えません：{ $reason }
layout-no-parent = 継承元のテンプレート `{ $parent }` がありません
layout-extends-itself = テンプレート `{ $file }` が自分自身を継承しています
layout-extend-built-in = 組み込みのテンプレートをもとにするには、extends "{ $file }" と書いてください
layout-not-utf8 = テンプレート { $file } の文字コードが UTF-8 ではありません
    .hint = 文字コードに UTF-8 を選んで保存し直してください
layout-no-picture = テンプレートのフォルダーに画像 `{ $path }` がありません。使える形式は { $kinds } で、名前に # % \ { "{ }" } " は使えません
