host-no-chance = nie udało się wybrać kodu losowania: { $cause }
