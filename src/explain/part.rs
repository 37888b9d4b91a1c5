//! All the steps of one part: the shared chain, its own working, the answer and the check.

use crate::solve::{Setting, Solution};
use crate::tasks::common::step::Steps;
use crate::tasks::home::{Context, Explanation};
use crate::tasks::sturm::{self, WorkedChain};
use crate::wording::{Writer, say};

pub fn context<'a>(
    w: &'a Writer<'a>,
    solution: &'a Solution,
    chain: Option<&'a WorkedChain>,
    index: usize,
) -> Context<'a> {
    Context {
        w,
        problem: &solution.problem,
        parts: &solution.parts,
        index,
        sturm: solution.sturm.as_ref(),
        chain,
        chain_builder: Setting::from(&solution.problem).chain_builder(),
    }
}

pub fn steps(context: &Context<'_>) -> Steps {
    let w = context.w;
    let work = context.work();
    w.shortened.set(false);
    let built = context.sturm.zip(context.chain).filter(|_| context.builds_chain());
    let mut steps =
        built.map(|(sturm, chain)| sturm::words::steps(w, sturm, chain)).unwrap_or_default();
    steps.extend(Explanation::steps(work, context));
    if let Some((_, blocks)) = steps.last_mut() {
        let so_far = &context.parts[..=context.index];
        blocks.extend(so_far.iter().filter_map(|part| part.remark(context)));
        blocks.push(w.answer(work.answer(context)));
    }
    if let (true, Some((_, blocks))) = (w.shortened.get(), steps.first_mut()) {
        blocks.insert(0, w.paragraph([say!(w, "shortened")]));
    }
    steps.extend(work.after_answer(context));
    steps
}
