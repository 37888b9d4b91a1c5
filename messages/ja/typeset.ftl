no-engine = TeX が見つからないため、PDF を作れません
no-such-engine = { $engine } が見つからないため、PDF を作れません
tex-io = 組版中に { $path } でエラーが起きました：{ $cause }
tex-stopped = TeX を中止しました
tex-could-not = { $engine } で { $file } を組版できませんでした：{ $trouble }
tex-missing-file = ファイル { $name } がありません
tex-missing-font = フォント { $name } がありません
tex-missing-format = フォーマット { $name } がありません
tex-disk-full = ディスクに空きがありません
tex-pages = このエンジンの上限（65,535ページ）を超えています
tex-timeout = 制限時間（{ $seconds }秒）を超えました
tex-failed = { $lines }
tex-no-reason = メッセージを出さずに終了しました
tex-install = 次のコマンドで TeX とフォントをインストールしてください：{ $command }
tex-install-packages = 次のコマンドで、足りないパッケージを TeX Live に追加してください：{ $command }
tex-install-tex-live = https://tug.org/texlive/ から TeX Live（フルスキーム）をインストールしてください
tex-install-tectonic = Tectonic は https://tectonic-typesetting.github.io から入手できます。初回はインターネット接続が必要です
tex-let-miktex-install = MiKTeX Console の Settings で足りないパッケージを常にインストールする設定にするか、Packages から cm-unicode、haranoaji、pict2e をインストールしてください
tex-install-fonts = { $fonts } など、その文字を含むフォント（https://fonts.google.com/noto から無料で入手できます）をインストールし、作り直してください
tex-free-space = ディスクの空きを増やしてから、やり直してください
tex-use-lualatex = 時間はかかりますが `--engine lualatex` を使うか、クラスを分けて作ってください
tex-check-templates = 独自のテンプレートを使っている場合は、まずそちらを確認してください
tex-or-html = { $advice }
        `--format html` なら TeX は不要です
tex-with-log = { $advice }
        `--format html` なら TeX は不要です
        TeX のログ：{ $log }
