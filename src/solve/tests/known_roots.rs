//! Every task on polynomials built from roots that we chose.

use std::collections::BTreeMap;

use num_traits::{Signed, Zero};

use super::first_tasks;
use super::random::{Dice, with_roots};
use crate::algebra::{Chain, Point, Poly, Rational, expand, power_of_ten, ratio};
use crate::model::{Method, Problem, Scaling, Task};
use crate::solve::{problem_from_json, solve};
use crate::tasks::approximate::Approximation;
use crate::tasks::bounds::Bounds;
use crate::tasks::count::check::Check;
use crate::tasks::descartes::Descartes;
use crate::tasks::fourier::Fourier;
use crate::tasks::gcd::Euclid;
use crate::tasks::home::find_work;
use crate::tasks::isolate::Isolation;
use crate::tasks::signs::Signs;
use crate::tasks::squarefree::Squarefree;
use crate::tasks::sturm::Count;

/// The problem, and each real root with its multiplicity.
fn case(seed: u64) -> (Problem, BTreeMap<Rational, usize>) {
    let mut dice = Dice::new(seed);
    let mut powers = dice.linear_powers(3);
    powers.extend(
        (0..dice.between(0, 2)).map(|_| (ratio(dice.between(-300, 300), dice.between(1, 200)), 1)),
    );
    let rootless = Poly::from_integers(&[1, dice.between(-1, 1), dice.between(1, 5)])
        .pow(dice.between(0, 2) as u32);
    let f =
        (&with_roots(&powers) * &rootless).scaled(&ratio(if dice.one_in(2) { -3 } else { 1 }, 2));
    let mut roots = BTreeMap::new();
    for (root, power) in powers {
        *roots.entry(root).or_default() += power as usize;
    }
    let mut problem = Problem::new(f, first_tasks());
    problem.interval = Some(dice.interval());
    problem.digits = dice.between(0, 3) as u32;
    (problem, roots)
}

#[test]
fn every_task_agrees_with_the_roots() {
    for seed in 0..400 {
        let (problem, roots) = case(seed);
        let inside: Vec<&Rational> =
            roots.keys().filter(|x| problem.range().contains(&Point::At((*x).clone()))).collect();
        let positive: Vec<&Rational> = roots.keys().filter(|x| x.is_positive()).collect();
        let negative: Vec<&Rational> = roots.keys().filter(|x| x.is_negative()).collect();
        let with_multiplicity = |some: &[&Rational]| some.iter().map(|x| roots[*x]).sum::<usize>();
        println!("seed {seed}: {problem:?}");
        let parts = solve(&problem).parts;
        assert_eq!(find_work::<Count>(&parts).unwrap().total, inside.len());

        let signs: &Signs = find_work(&parts).unwrap();
        assert_eq!((signs.positive, signs.negative), (positive.len(), negative.len()));
        assert_eq!(signs.zero, roots.keys().any(Zero::is_zero));

        let isolation: &Isolation = find_work(&parts).unwrap();
        assert_eq!(isolation.roots.len(), inside.len());
        for (root, x) in isolation.roots.iter().zip(&inside) {
            let held =
                |y: &&Rational| root.lo < **y && **y < root.hi || root.is_exact() && root.lo == **y;
            assert!(roots.keys().filter(held).eq([*x]));
            assert!(root.hi <= root.lo.floor() + ratio(1, 1));
        }

        let approximation: &Approximation = find_work(&parts).unwrap();
        let scale = power_of_ten(problem.digits);
        let rounded = inside.iter().map(|x| (*x * &scale).round() / &scale);
        assert!(approximation.narrowings.iter().map(|root| root.rounded.clone()).eq(rounded));

        let fourier: &Fourier = find_work(&parts).unwrap();
        assert!(fourier.allowed.contains(&with_multiplicity(&inside)));

        let rule: &Descartes = find_work(&parts).unwrap();
        assert!(rule.positive.allowed.contains(&with_multiplicity(&positive)));
        assert!(rule.negative.allowed.contains(&with_multiplicity(&negative)));

        let bounds: &Bounds = find_work(&parts).unwrap();
        for (side, roots) in [(&bounds.positive, &positive), (&bounds.negative, &negative)] {
            let is_within =
                |x: &&Rational| side.span.as_ref().is_some_and(|(lo, hi)| lo < x && *x < hi);
            assert!(roots.iter().all(is_within));
        }

        let gcd = &find_work::<Euclid>(&parts).unwrap().gcd;
        let found: &Squarefree = find_work(&parts).unwrap();
        assert_eq!(expand(&found.factors).scaled(&found.constant), problem.polynomial);
        for (x, power) in &roots {
            let vanishes = |poly: &Poly| poly.value_at(x).is_zero();
            assert_eq!(gcd.derivatives().into_iter().take_while(vanishes).count(), power - 1);
            assert!(found.factors.iter().any(|f| f.power as usize == *power && vanishes(&f.base)));
        }
    }
}

#[test]
fn the_check_lists_the_same_roots() {
    for seed in 0..150 {
        let (mut problem, roots) = case(seed);
        problem.tasks = vec![Task::Count];
        let Some(check) = Check::new(&problem, &Chain::new(&problem.polynomial)) else { continue };
        assert_eq!(check.roots.len(), roots.len(), "seed {seed}");
        for (found, (x, power)) in check.roots.iter().zip(roots) {
            assert_eq!(
                found.inside,
                problem.range().contains(&Point::At(x.clone())),
                "seed {seed}"
            );
            assert_eq!(found.multiple, power > 1, "seed {seed}");
            assert!(
                found.exact.as_ref().is_none_or(|exact| exact.as_rational() == Some(&x)),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_chain_with_fractions_or_an_early_stop_counts_the_same() {
    for seed in 0..500 {
        let mut dice = Dice::new(seed);
        let mut problem = Problem::new(dice.polynomial(2, 4), vec![Task::Count]);
        problem.interval = Some(dice.interval());
        let solution = solve(&problem);
        let range = problem.range();
        let chain = solution.worked_chain(Scaling::None, true).unwrap();
        let [lo, hi] =
            [&range.lo, &range.hi].map(|at| crate::algebra::SignRow::new(chain.tabled(), at));
        assert_eq!((&lo, &hi), (&chain.row(&range.lo), &chain.row(&range.hi)), "seed {seed}");
        assert_eq!(
            solution.to_json()["answers"]["count"],
            range.roots_from(&lo, &hi),
            "seed {seed}"
        );
    }
}

#[test]
fn the_json_reads_back_as_the_same_problem() {
    for seed in 0..30 {
        let (mut problem, _) = case(seed);
        problem.at = vec![Point::PlusInfinity, Point::At(ratio(-1, 3))];
        problem.with = Some(Poly::from_integers(&[2, 1]));
        problem.method = Some(Method::Sturm);
        problem.form.variable = Some('t');
        assert_eq!(problem_from_json(&solve(&problem).to_json()), Some(problem));
    }
}
