# Every task and method. The tests add `lang`.
version: 2
seed: every
variants: 2
theory: true
course: Algebra 1
problems:
  - { degree: 4, interval: random }
  - { task: [chain, signs, isolate], degree: 3, at: [0, 1/2] }
  - { degree: 5, choices: 4 }
  - { method: variation, degree: 3 }
  - { task: approximate, degree: 3 }
  - { task: approximate, method: bisection, degree: 3 }
  - { task: approximate, method: newton, degree: 3, digits: 3 }
  - { task: [fourier, descartes], degree: 4, interval: random }
  - { task: bounds, degree: 4 }
  - { task: bounds, method: lagrange, degree: 5 }
  - { task: bounds, method: cauchy, degree: 4 }
  - { task: gcd, degree: 4 }
  - { task: squarefree, degree: 5 }
  - { task: roots, degree: 4 }
  - { task: factor, degree: 5 }
  - { task: divide, degree: 4 }
  - { task: divide, polynomial: 2x^6 - 3x^5 + x^3 - 7x + 4, with: x^2 - x + 2 }
  - { task: parameter, degree: 3 }
  - { task: parameter, method: sturm, polynomial: x^3 + a x + 2 }
  - { polynomial: (x - 1)^2 (x^2 - 2) = x - 1, expand: false, interval: "[1, 3]" }
  - { polynomial: x^6 - 5x^4 + x^3 + 6x^2 - x - 1 }
  - { degree: 3, interval: random, scaffold: true, points: 4 }
  - { task: divide, degree: 3, scaffold: true }
