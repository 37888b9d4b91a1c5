//! The number of roots of p(x) + a·q(x) for each a, by either method.

use std::ops::RangeInclusive;

use super::cases::{Case, cut_at, joined};
use super::chain::{LetteredChain, SpecialChain};
use super::lettered::LetteredPoly;
use crate::algebra::{Interval, Poly, Surd, gcd};
use crate::model::{Method, Parameter, Problem};
use crate::tasks::roots::{ExactRoots, UnsolvedFactor};
use crate::tasks::school::refusal::{NotByHand, variable};
use crate::tasks::variation::{Quotient, Variation};

pub struct ParameterStudy {
    pub equation: LetteredPoly,
    pub working: ParameterWorking,
    /// Each boundary of the working and each interval between two, though neighbours may be alike.
    pub pieces: Vec<Case>,
}

pub enum ParameterWorking {
    Separation(Box<Separation>),
    Chain(ChainCases),
}

/// The equation as common·(below·a − above) = 0, that is, as above/below = a.
pub struct Separation {
    pub common: Poly,
    /// The real roots of `common`: solutions for every a.
    pub fixed_roots: Vec<Surd>,
    pub poles: Vec<Surd>,
    pub variation: Variation,
}

pub struct ChainCases {
    pub chain: LetteredChain,
    /// Each polynomial in the letter that must not vanish, solved.
    pub conditions: Vec<ExactRoots>,
    /// For each value at which one of them does, ascending.
    pub special: Vec<SpecialChain>,
}

impl ParameterStudy {
    pub fn new(problem: &Problem) -> Result<Self, NotByHand> {
        let parameter = problem.parameter.as_ref().ok_or(NotByHand::NoParameter)?;
        let equation = LetteredPoly::linear_in_letter(&problem.polynomial, &parameter.times);
        if equation.degree() == 0 {
            return Err(NotByHand::Constant);
        }
        let (ratio, rest) = problem.polynomial.div_rem(&parameter.times);
        if ratio.is_constant() && rest.is_zero() {
            let value = (-ratio.leading()).to_string();
            return Err(NotByHand::EveryNumber { letter: parameter.letter, value });
        }
        let by_chain = || {
            let cases = ChainCases::new(&equation, parameter.letter)?;
            Ok((cases.pieces(), ParameterWorking::Chain(cases)))
        };
        let by_separation = || {
            let separation = Separation::new(problem, parameter)?;
            Ok((separation.pieces(), ParameterWorking::Separation(Box::new(separation))))
        };
        let [asked, other]: [&dyn Fn() -> Result<_, NotByHand>; 2] = match problem.method {
            Some(Method::Sturm) => [&by_chain, &by_separation],
            _ => [&by_separation, &by_chain],
        };
        // A refusal advises the other method, which is no help if that fails too.
        let (pieces, working) = asked().map_err(|refusal| match other() {
            Ok(_) => refusal,
            Err(_) => NotByHand::NeitherMethod { reason: refusal.into() },
        })?;
        Ok(Self { equation, working, pieces })
    }

    /// Neighbours differ in their count.
    pub fn cases(&self) -> Vec<Case> {
        joined(&self.pieces, |left, right| left == right)
    }

    /// The values that give one of these numbers of roots, as few intervals as can be.
    pub fn giving(&self, wanted: &RangeInclusive<usize>) -> Vec<Case> {
        let mut runs =
            joined(&self.pieces, |left, right| wanted.contains(&left) == wanted.contains(&right));
        runs.retain(|run| wanted.contains(&run.count));
        runs
    }
}

impl Separation {
    fn new(problem: &Problem, parameter: &Parameter) -> Result<Self, NotByHand> {
        let obstacle = |unsolved: UnsolvedFactor| unsolved.piece.obstacle(variable(problem));
        let real_roots = |f: &Poly| {
            if f.is_constant() {
                return Ok(Vec::new());
            }
            let roots = ExactRoots::by_hand(f)
                .map_err(|unsolved| NotByHand::Separation { obstacle: obstacle(unsolved) })?;
            Ok(roots.values().cloned().collect())
        };
        let common = gcd(&parameter.times, &problem.polynomial);
        let function = Quotient::new(&-&problem.polynomial, &parameter.times);
        let fixed_roots: Vec<Surd> = real_roots(&common)?;
        let poles = real_roots(&function.below)?;
        let variation =
            Variation::new(function, &Interval::ALL, &[&fixed_roots[..], &poles].concat())
                .map_err(|unsolved| NotByHand::Derivative { obstacle: obstacle(unsolved) })?;
        Ok(Self { common, fixed_roots, poles, variation })
    }

    fn pieces(&self) -> Vec<Case> {
        cut_at(self.variation.levels(), |a| self.variation.times_taken(a) + self.fixed_roots.len())
    }
}

impl ChainCases {
    fn new(equation: &LetteredPoly, letter: char) -> Result<Self, NotByHand> {
        let chain = LetteredChain::new(equation).ok_or(NotByHand::LongChain { letter })?;
        let solved = |condition: &Poly| {
            ExactRoots::by_any_means(condition).map_err(|unsolved| NotByHand::Boundary {
                letter,
                obstacle: unsolved.piece.obstacle(letter),
            })
        };
        let conditions = chain.conditions().iter().map(solved).collect::<Result<Vec<_>, _>>()?;
        let mut values: Vec<&Surd> = conditions.iter().flat_map(ExactRoots::values).collect();
        values.sort();
        values.dedup();
        let special = values.into_iter().map(|value| SpecialChain::new(equation, value)).collect();
        Ok(Self { chain, conditions, special })
    }

    fn pieces(&self) -> Vec<Case> {
        let boundaries = self.special.iter().map(|special| special.value.clone()).collect();
        cut_at(boundaries, |a| match self.special.iter().find(|special| special.value == *a) {
            Some(special) => special.signs().roots(),
            None => self.chain.signs_at(a).roots(),
        })
    }
}
