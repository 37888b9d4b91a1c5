## chain

chain-statement = Wyznacz ciąg Sturma { term-of }.
chain-statement-at = Wyznacz ciąg Sturma { term-of } i oblicz liczbę zmian znaku w tym ciągu dla { $points }.
chain-statement-reduced = Jeśli w jakimś punkcie zerują się wszystkie wyrazy, najpierw podziel każdy z nich przez ostatni.
