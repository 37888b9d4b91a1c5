//! The words for `count`.

use super::check_words::check;
use crate::document::{Blank, Block, Line};
use crate::tasks::common::step::{StepKind, Steps, number_blank};
use crate::tasks::home::{Context, Explanation};
use crate::tasks::sturm::Count;
use crate::wording::{inline, say};

impl Explanation for Count {
    fn statement(&self, context: &Context<'_>) -> Line {
        say!(context.w, "count-statement")
    }

    fn steps(&self, context: &Context<'_>) -> Steps {
        vec![context.table_step(Vec::new(), false), (StepKind::CONCLUSION, context.counting(self))]
    }

    fn key(&self, _: &Context<'_>) -> Line {
        inline(self.total.into())
    }

    fn answer(&self, context: &Context<'_>) -> Line {
        say!(context.w, "count-answer", count = self.total)
    }

    fn check(&self, context: &Context<'_>) -> Option<Vec<Block>> {
        check(context.w, context.problem, &context.sturm?.chain)
    }

    fn blanks(&self, context: &Context<'_>) -> Vec<Blank> {
        vec![number_blank(say!(context.w, "blank-count"), self.total)]
    }
}
