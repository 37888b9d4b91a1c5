layout-unusable = nie można użyć tego szablonu: { $reason }
layout-no-parent = nie ma szablonu `{ $parent }`, który można by rozszerzyć
layout-extends-itself = szablon `{ $file }` rozszerza sam siebie
layout-extend-built-in = aby oprzeć się na szablonie wbudowanym, napisz: extends "{ $file }"
layout-not-utf8 = szablon { $file } nie jest zapisany w UTF-8
    .hint = zapisz go ponownie, wybierając kodowanie UTF-8
layout-no-picture = w folderze szablonów nie ma obrazu `{ $path }`; dozwolone formaty to { $kinds }, a nazwa nie może zawierać znaków # % \ { "{ }" } "
