host-no-chance = не удалось выбрать код набора: { $cause }
