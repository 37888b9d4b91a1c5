class-one-variant = `variants` も `roster` もないため、1種類だけ作ります
class-from-record = 名簿が見つからないため、配付記録にある{ $count }人で作ります
class-variants-from-record = `variants` も `roster` もないため、配付記録と同じ{ $count }種類を作ります
class-no-such-group = 名簿では { $student } が{ $group }番目のグループですが、グループは{ $groups }個しかありません
    .hint = `groups` を増やすか、名簿を直してください
class-needs-list = 名簿がないため、`groups` と `spare` は使われません
