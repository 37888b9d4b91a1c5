## chain

chain-statement = Find the Sturm chain of `f`.
chain-statement-at = Find the Sturm chain of `f` and its number of sign changes at { $points }.
