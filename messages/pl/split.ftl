split-unreadable = nie udało się podzielić { $file } na pliki dla uczniów: { $cause }
split-shared-page = nie udało się podzielić { $file } na pliki dla uczniów: nie każdy zestaw zaczyna się od nowej strony
    .hint = we własnych szablonach zostaw początek każdego zestawu taki jak we wbudowanych
