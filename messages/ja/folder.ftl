folder-kept = 以前のファイルは { $folder } に次の名前で残しました：{ $names }
folder-set-aside = { $name } は編集されたか、sturmsheet が作ったものではないため、{ $now } として残しました
folder-removed = 以前に作った { $names } は内容が古くなったため削除しました
folder-recovered = 前回の作成が途中で止まっていたため、先にそのファイルを配置しました
