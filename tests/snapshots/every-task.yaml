version: 2
title: Every task
seed: snapshot
variants: 1
course: Algebra
date: 2026-03-05
duration: 45
theory: true
instructions: Give exact values, such as $\sqrt{2}$.
problems:
  - {task: count, degree: 4, interval: random, points: 5}
  - {task: [chain, signs, isolate], polynomial: x^3-7x+7, at: [0, 2], points: 9}
  - {task: approximate, polynomial: x^3+3x-5, digits: 1, points: 6}
  - {task: [fourier, count], polynomial: (x-1)^2(x^2+1), interval: "(0, 2]", points: 6}
  - {task: [descartes, bounds], polynomial: x^3-2x^2-5x+3, points: 6}
  - {task: [gcd, squarefree], factors: [linear^2, surd], points: 6}
  - {task: [factor, roots], polynomial: 2x^3 + x^2 = 7x + 2, expand: false, points: 6}
  - {task: divide, degree: 3, choices: 4, points: 1}
  - {task: divide, polynomial: x^4-3x+1, with: x^2+x-1, points: 3}
  - {task: count, method: variation, polynomial: x^3-3x+1, points: 4}
  - {task: count, polynomial: x^3-3x-1, interval: "(0, 2)", scaffold: true, points: 4}
  - {task: parameter, polynomial: x^3 - 12x = a, points: 5}
  - {task: parameter, method: sturm, polynomial: x^3 + ax + 2, answer: 3, points: 6}
  - {task: approximate, method: bisection, polynomial: t^3+t-1, digits: 1}
  - {task: approximate, method: newton, polynomial: x^3-2x-5, digits: 3}
  - {task: bounds, method: lagrange, polynomial: x^4+2x^3-9x+3}
  - {task: bounds, method: cauchy, polynomial: 2x^3-5x+3}
