memory-unmade = не удалось создать { $name }: { $cause }
