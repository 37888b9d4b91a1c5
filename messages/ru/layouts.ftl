layout-unusable = этот шаблон нельзя использовать: { $reason }
layout-no-parent = нет шаблона `{ $parent }`, который можно было бы расширить
layout-extends-itself = шаблон `{ $file }` расширяет сам себя
layout-extend-built-in = чтобы взять за основу встроенный шаблон, напишите: extends "{ $file }"
layout-not-utf8 = шаблон { $file } сохранён не в кодировке UTF-8
    .hint = сохраните его заново, выбрав кодировку UTF-8
layout-no-picture = в папке шаблонов нет рисунка `{ $path }`; допустимые форматы: { $kinds }, а в имени не должно быть знаков # % \ { "{ }" } "
