host-no-chance = could not choose a seed: { $cause }
