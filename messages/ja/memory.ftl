memory-unmade = { $name } を作れませんでした：{ $cause }
