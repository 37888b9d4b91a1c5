page-practice-file = 練習
