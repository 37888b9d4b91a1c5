## chain

chain-statement = Wyznacz ciąg Sturma wielomianu `f(x)`.
chain-statement-at = Wyznacz ciąg Sturma wielomianu `f(x)` i oblicz liczbę zmian znaku w tym ciągu dla { $points }.
