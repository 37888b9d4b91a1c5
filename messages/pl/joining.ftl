message-with-hint = { $message }; { $hint }
between-items = { ", " }
