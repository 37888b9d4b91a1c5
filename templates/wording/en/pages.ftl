## The header and the labels

layout-name = Name
layout-class = Class
layout-date = Date
layout-score = Score
layout-mark = Grade
layout-number = No.
layout-id = Student ID
layout-year = Year
layout-points = points
layout-solution = Solution
layout-solutions = Solutions
layout-answers = Answer key
layout-problem = Problem
layout-answer = Answer
layout-chain = Sturm chain
layout-variant = Version
default-title = Real roots of polynomials
variant-label = Version { $variant }
problem-label = Problem { $number }.
part-label = ({ $part })
answer-label = Answer:
points-of-step = { $points } { $count ->
    [one] point
   *[other] points
    }
points-of-problem = ({ points-of-step })
duration = { $minutes } { $minutes ->
    [one] minute
   *[other] minutes
    }
date = { $month ->
    [1] January
    [2] February
    [3] March
    [4] April
    [5] May
    [6] June
    [7] July
    [8] August
    [9] September
    [10] October
    [11] November
   *[12] December
    } { $day }, { $year }

## The notes of the key

marking-heading = Scoring guide
marking-step = { $step }: { $points }
marking-part = { $steps }.
