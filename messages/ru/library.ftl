library-name = `{ $name }` нет среди значений: { $names }
