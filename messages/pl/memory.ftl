memory-unmade = nie udało się utworzyć { $name }: { $cause }
