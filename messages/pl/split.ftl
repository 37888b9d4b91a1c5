split-unreadable = nie udało się podzielić { $file } na uczniów: { $cause }
split-shared-page = nie udało się podzielić { $file } na uczniów: nie każdy zaczyna się od nowej strony
    .hint = we własnych szablonach zostaw początek każdej wersji taki jak we wbudowanych
