//! Why a recipe cannot be dealt, and what to change.

use super::plan::Miss;
use super::rules::{Chooser, RootNeed, Rules, cap};
use crate::error::Fault;
use crate::model::{Choice, Difficulty, Origin, ProblemSpec};

pub enum Refusal {
    DegreeNotOffered,
    DegreeConflict {
        written: usize,
        actual: usize,
    },
    /// With the numbers of distinct real roots that the factors allow, ascending.
    AnswerConflict {
        possible: Vec<usize>,
    },
    /// The one polynomial has this many roots in the one interval.
    AnswerDiffers {
        actual: usize,
    },
    /// No candidate passed; `miss` is the last test that any reached.
    Empty {
        miss: Miss,
        complete: bool,
    },
    TooFew {
        size: usize,
        complete: bool,
        students: usize,
    },
    /// The exact engine disagreed with the screen.
    Unconfirmed,
}

impl Refusal {
    /// `index` counts the sheet's problems from 0.
    pub fn fault(&self, index: usize, spec: &ProblemSpec) -> Fault {
        let about = About { index, rules: Rules::new(spec) };
        match *self {
            Self::DegreeNotOffered => about
                .fault("degree-not-offered", "degree", "`degree` alone must be from 2 to 6")
                .hint("for another degree, write the `factors` or the `polynomial`"),
            Self::DegreeConflict { written, actual } => about.degree_conflict(written, actual),
            Self::AnswerConflict { ref possible } => about.answer_conflict(possible),
            Self::AnswerDiffers { actual } => about.answer_differs(actual),
            Self::Empty { miss, complete } => about.empty(miss, complete),
            Self::TooFew { size, students, .. } if size >= students => about.none_left(size),
            Self::TooFew { size, complete, students } => about.too_few(size, complete, students),
            Self::Unconfirmed => about
                .fault("unconfirmed", about.source(), "a chosen polynomial failed the exact check")
                .hint("this is a bug in sturmsheet: please report it, and try another `seed`"),
        }
    }
}

struct About<'a> {
    index: usize,
    rules: Rules<'a>,
}

impl About<'_> {
    fn fault(&self, code: &'static str, key: &str, message: &str) -> Fault {
        Fault::new(code, format!("problem {}: {message}", self.index + 1))
            .value("problem", self.index + 1)
            .field(format!("problems.{}.{key}", self.index))
    }

    /// The key that says where the polynomial comes from.
    fn source(&self) -> &'static str {
        match self.rules.origin {
            Origin::Given(_) => "polynomial",
            Origin::Factors { .. } => "factors",
            Origin::Degree | Origin::Listed(_) => "degree",
        }
    }

    fn has_letters(&self) -> bool {
        matches!(self.rules.origin, Origin::Factors { letters, .. } if !letters.is_empty())
    }

    fn answer(&self) -> String {
        match &self.rules.answer {
            Some(range) if range.start() == range.end() => range.start().to_string(),
            Some(range) => format!("{}..{}", range.start(), range.end()),
            None => String::new(),
        }
    }

    fn degree_conflict(&self, written: usize, actual: usize) -> Fault {
        let subject = match self.rules.origin {
            Origin::Given(_) => "the polynomial has",
            _ => "the factors multiply to",
        };
        let message = format!("`degree` is {written}, but {subject} degree {actual}");
        self.fault("degree-conflict", "degree", &message)
            .hint(format!("remove `degree`, or change `{}`", self.source()))
            .value("degree", written)
            .value("actual", actual)
    }

    fn answer_conflict(&self, possible: &[usize]) -> Fault {
        let counts = either(&possible.iter().map(usize::to_string).collect::<Vec<_>>());
        let roots = match possible {
            [0] => "no real root".to_owned(),
            [1] => "1 real root".to_owned(),
            _ => format!("{counts} distinct real roots"),
        };
        let (subject, change) = match self.rules.origin {
            Origin::Given(_) => ("this polynomial has", "change the `polynomial`"),
            Origin::Factors { .. } => ("these `factors` give", "change the `factors`"),
            Origin::Degree | Origin::Listed(_) => (
                "the polynomials chosen for this `degree` have",
                "write `factors`, such as [linear^2, surd] for 3 roots in degree 4",
            ),
        };
        let message = format!("`answer` is {}, but {subject} {roots}", self.answer());
        let listed: Vec<String> = possible.iter().map(usize::to_string).collect();
        self.fault("answer-conflict", "answer", &message)
            .hint(format!("change or remove `answer`, or {change}"))
            .value("answer", self.answer())
            .value("possible", listed.join(", "))
    }

    fn answer_differs(&self, actual: usize) -> Fault {
        let roots = counted(actual, "distinct root");
        let message = format!(
            "`answer` is {}, but the polynomial has {roots} in the interval",
            self.answer()
        );
        self.fault("answer-differs", "answer", &message)
            .hint("remove `answer`, change the interval, or write `interval: random`")
            .value("answer", self.answer())
            .value("actual", actual)
    }

    fn empty(&self, miss: Miss, complete: bool) -> Fault {
        let none = if complete {
            "this recipe has no polynomial"
        } else {
            "a long search of this recipe found no polynomial"
        };
        let within = self.rules.difficulty.map_or_else(String::new, |difficulty| {
            format!(" within `difficulty: {}`", difficulty.name())
        });
        let (code, key, lack) = match miss {
            Miss::LostDegree => ("only-zero", self.source(), " other than 0".to_owned()),
            Miss::TooLarge | Miss::OutsideBand => {
                let cap = self.rules.difficulty.map_or(0, cap);
                let lack = format!("{within}, which allows numbers up to {cap} in the chain");
                ("none-small-enough", "difficulty", lack)
            }
            Miss::Shortcut => {
                let accidents =
                    "a rational or multiple root, a root at a given point, only even powers";
                let lack = format!("{within} that is free of shortcuts ({accidents})");
                ("only-shortcuts", self.source(), lack)
            }
            Miss::NoRoot => ("none-with-root", "interval", format!("{within} with a root to find")),
            Miss::WrongAnswer => {
                let place = match self.rules.common_interval() {
                    Some(_) => "",
                    None => " in an interval whose ends are small integers or halves",
                };
                let lack = format!("{within} that gives `answer: {}`{place}", self.answer());
                ("none-with-answer", "answer", lack)
            }
        };
        let fault =
            self.fault(code, key, &format!("{none}{lack}")).hint(either(&self.widenings(complete)));
        match self.rules.difficulty {
            Some(level) => fault.value("difficulty", level.name()).value("cap", cap(level)),
            None => fault,
        }
        .value("answer", self.answer())
    }

    fn too_few(&self, size: usize, complete: bool, students: usize) -> Fault {
        let (code, subject) = if complete {
            ("too-few", "this recipe has")
        } else {
            ("too-few-found", "a long search of this recipe found only")
        };
        let mut message =
            format!("{subject} {} for {students} students", counted(size, "polynomial"));
        if let Some(difficulty) = self.rules.difficulty {
            message += &format!(" (equally hard ones, within `difficulty: {}`)", difficulty.name());
        }
        self.shortage(code, &message, size, complete).value("students", students)
    }

    fn none_left(&self, size: usize) -> Fault {
        let message = format!(
            "this recipe has {}, and a student already has, or had before a reroll, every one \
             that is left",
            counted(size, "polynomial")
        );
        self.shortage("none-left", &message, size, true)
    }

    fn shortage(&self, code: &'static str, message: &str, size: usize, complete: bool) -> Fault {
        let mut ways = self.widenings(complete);
        ways.push("add `repeats: allow` to the sheet".to_owned());
        let key = if self.has_letters() { "where" } else { self.source() };
        self.fault(code, key, message).hint(either(&ways)).value("size", size)
    }

    /// What would let more polynomials through. More values are no help to an unfinished search.
    fn widenings(&self, complete: bool) -> Vec<String> {
        let rules = &self.rules;
        let harder = match rules.difficulty {
            Some(Difficulty::Easy) => Some(Difficulty::Medium),
            Some(Difficulty::Medium) => Some(Difficulty::Hard),
            _ => None,
        };
        let degree = super::layout::degree(rules.origin).or(rules.degree).unwrap_or_default();
        let chosen = rules.chooser == Chooser::Generator;
        let bound_by_interval = rules.common_interval().is_some_and(|interval| !interval.is_all())
            && (rules.answer.is_some() || rules.root_need != RootNeed::None);
        let ways = [
            (self.has_letters() && complete, "give the letters in `where` more values"),
            (self.has_letters() && !complete, "narrow `where` to values that suit the recipe"),
            (
                rules.chooser == Chooser::Teacher && rules.difficulty.is_some(),
                "remove `difficulty`",
            ),
            (rules.answer.is_some(), "allow another `answer`"),
            (bound_by_interval, "widen the interval"),
            (chosen && degree > 4, "lower the degree"),
            (chosen && degree < 4, "raise the degree"),
            (rules.chooser == Chooser::Nobody, "change the polynomial"),
            (chosen && degree == 4 && rules.degree.is_none(), "choose other `factors`"),
        ];
        let others = ways.iter().filter(|(applies, _)| *applies).map(|(_, way)| (*way).to_owned());
        let harder = harder.map(|level| format!("write `difficulty: {}`", level.name()));
        harder.into_iter().chain(others).collect()
    }
}

fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "a, b or c".
fn either(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
