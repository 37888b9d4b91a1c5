version: 2
title: Every task
seed: word
course: Algebra
date: 2026-03-05
duration: 45
problems:
  - {task: count, degree: 4, interval: random, points: 5}
  - {task: [chain, signs, isolate], polynomial: x^3-7x+7, at: [0, 2], points: 9}
  - {task: approximate, polynomial: x^3+3x-5, digits: 1, points: 6}
  - {task: approximate, method: newton, polynomial: x^3-2x-5, digits: 3, points: 4}
  - {task: [fourier, descartes, bounds], polynomial: x^3-2x^2-5x+3, interval: "(0, 2]", points: 6}
  - {task: [gcd, squarefree], factors: [linear^2, surd], points: 6}
  - {task: [roots, factor], factors: [linear, surd], points: 6}
  - {task: divide, degree: 4, points: 3}
  - {task: divide, polynomial: x^4-3x+1, with: 2x^2+x-1, points: 3}
  - {task: parameter, polynomial: x^3 - 12x = a, points: 5}
  - {task: parameter, polynomial: x^3 - a*x + 2, points: 5}
  - {task: count, method: variation, degree: 3, choices: 4, points: 2}
  - {task: count, degree: 3, interval: random, scaffold: true, points: 4}
