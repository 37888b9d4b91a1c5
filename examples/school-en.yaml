# A unit test for a precalculus class: 24 versions, equally hard.
version: 2
title: "Unit 3 Test: Polynomial Functions"
course: Precalculus
lang: en
duration: 45
instructions: Show all work. Give exact answers. No calculators.
seed: unit 3
variants: 24
problems:
  - task: divide
    degree: 4
    difficulty: easy
    points: 3
  - task: factor
    degree: 3
    difficulty: easy
    choices: 4
    points: 2
  - task: roots
    factors: [linear, surd]
    text: Find all real zeros of $p(x) = {polynomial}$. Start by listing the possible rational zeros.
    points: 5
  - task: [factor, roots]
    degree: 4
    points: 10
