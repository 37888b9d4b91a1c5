changed-class = 別のクラスです。配付記録にあったのは次の人の問題です：{ $who }
changed-joined = 新しく加わりました：{ $who }
changed-returned = 名簿に戻りました：{ $who }
changed-left = 名簿からいなくなりました：{ $who }
changed-respelt = 氏名の表記が変わりました。問題はそのままです：{ $pairs }
changed-renamed = 氏名は違いますが、同じ生徒として扱います：{ $pairs }
changed-withdrawn = 新しく加わったときの問題は取り消されます：{ $who }
changed-renumbered = 番号が変わったため、氏名で照合しました：{ $who }
changed-namesakes = 名簿で区別できない同姓同名の生徒には、名簿の順に問題を割り当てています：{ $who }
    .hint = 解答一覧が配った用紙と合っているか確かめてください
changed-seed = シードが { $earlier } から変わったため、次の人の問題が変わります：{ $who }
changed-generator = 設定ファイルの version が { $earlier } から変わりました。シードの変更と同じく、次の人の問題が変わります：{ $who }
changed-groups = グループ分けが変わったため、次の人の問題が変わります：{ $who }
changed-recipe = 問題 { $problem } の条件が変わったため、次の人の問題が置き換わります：{ $who }
changed-unsuited = 問題 { $problem } の新しい問い方に合わない多項式を置き換えます：{ $who }
changed-reworded = 問題 { $problem } は、多項式はそのままで問う内容が変わります
changed-removed = これまでの問題 { $problem } は、問題用紙と解答一覧からなくなります
changed-moved = 問題の番号が変わります：{ $pairs }
changed-relabelled = 元の問題セットの番号は使われているため、別の番号になります：{ $who }
changed-labels = 問題セットの記号が{ $letters ->
    [yes] 英字になります（2 → B）
   *[no] 数字になります（B → 2）
}
changed-rerolled = 問題を作り直します：{ $who }
changed-rerolled-problem = 問題 { $problem } を作り直します：{ $who }
changed-not-rerolled = この条件では別の問題を作れないため、そのままです：{ $who }
changed-sharing = 名簿に戻りましたが、他の生徒と同じ問題を持っています：{ $who }
