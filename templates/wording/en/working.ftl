## Steps and tables

given-one = Let { $first }.
given-two = Let { $first } and { $second }.
step-title = { $name }.
step-table = Sign table
step-conclusion = Conclusion
step-check = Check
step-positive = Positive roots
step-negative = Negative roots
shortened = Very long numbers, polynomials and tables are shortened below, with dots marking what is left out. They were used in full in the calculation.
divide = Divide { $dividend } by { $divisor }:
divide-multiple = To avoid fractions, divide { $dividend } by { $divisor }:
signs-at-infinity = At `inf` a polynomial has the sign of its leading coefficient; at `-inf` it has that sign if its degree is even, and the opposite sign if its degree is odd.
values-at = At `x = { $point }` the values are { $values }.
values-table = The values are:
count-changes = Let { $counter } be the number of sign changes in the list of values at `x`.
zeros-skipped = Zeros are ignored.
table-changes = { $counter }
