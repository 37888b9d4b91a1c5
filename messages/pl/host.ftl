host-no-chance = nie udało się wylosować ziarna: { $cause }
