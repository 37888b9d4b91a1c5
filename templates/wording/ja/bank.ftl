layout-bank-digits = 数字だけを入力せよ。
layout-bank-typing = 数値だけを、空白を入れずに入力せよ（全角・半角のどちらでもよい）。
layout-bank-spare = 余った欄には x と入力せよ。
layout-bank-choice = 選んだ記号：
