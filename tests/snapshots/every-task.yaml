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
