memory-unmade = could not make { $name }: { $cause }
