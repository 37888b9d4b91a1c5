staging-not-a-folder = { $path } nie jest folderem
    .hint = podaj folder na pliki; nie musi jeszcze istnieć
