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
signs-at-infinity = At `inf` each polynomial has the sign of its leading coefficient; at `-inf` that sign is reversed if the degree is odd.
count-changes = Let { $counter } be the number of sign changes in the list of values at `x`.
zeros-skipped = Zeros are ignored.
table-changes = { $counter }
given-equation = Consider the equation { $equation }, and let `f(x)` be its left side minus its right side.
step-expansion = Standard form
expand-product = We multiply out and collect like terms:
expand-equation = We move everything to the left side and collect like terms:
step-graph = Graph
divide-whole = To avoid fractions we multiply the dividend, at each step by just enough to make its leading coefficient divisible by the divisor’s.
divide-scaled = As { $divisor } has leading coefficient { $leading }, multiply { $dividend } by { $factor }, then divide:
remainder-is = The remainder is { $remainder }.
remainder-next = { $negated ->
    [yes] { $cancels ->
        [yes] Change its sign and divide by { $factor }:
       *[no] Change its sign:
        }
   *[no] { $cancels ->
        [yes] Divide it by { $factor }:
       *[no] It is the next divisor:
        }
    }
remainder-constant = Since { $positive ->
    [yes] `R > 0`, its opposite is negative
   *[no] `R < 0`, its opposite is positive
    }, and we take { $member }.
remainder-theorem = The linear divisor { $divisor } is 0 at `x = { $point }`, so by the remainder theorem { $dividend } leaves the remainder
