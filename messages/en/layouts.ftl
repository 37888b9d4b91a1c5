layout-unusable = this layout cannot be used: { $reason }
layout-no-parent = there is no layout `{ $parent }` to extend
layout-extends-itself = the layout `{ $file }` extends itself
layout-extend-built-in = to build on the built-in layout, write: extends "{ $file }"
layout-not-utf8 = the layout { $file } is not in UTF-8
    .hint = save it again, choosing UTF-8 as the encoding
layout-no-picture = the templates folder has no picture `{ $path }`; it must be of one of the kinds { $kinds }, with none of # % \ { "{ }" } " in its name
