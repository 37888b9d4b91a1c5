fairness-heading = How the versions compare
fairness-distinct = Different
fairness-largest = Largest coefficient
fairness-work = Digits
fairness-answers = Roots (students)
fairness-legend = “Different” counts the versions that differ in polynomial or interval. The largest coefficient and the number of digits are those of the integer Sturm chain; digits are a rough measure of the work. “Roots” gives each number of distinct roots in the interval, and how many students have it.
