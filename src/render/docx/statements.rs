//! A problem as it is set, and as it is solved.

use super::flow::{Flow, Paragraph, ParagraphStyle};
use super::printer::WordPrinter;
use super::runs::{RunStyle, plain, styled};
use crate::document::{Block, Inline, Part, ProblemPages, Step};
use crate::render::labels::heading;
use crate::render::split_lead;

impl WordPrinter<'_> {
    /// The label and the points, with the first paragraph of `statement` run into them.
    pub fn opening(self, problem: &ProblemPages, statement: &[Block]) -> Paragraph {
        let mut line = heading(problem, self.front.lang);
        line.push(Inline::Text(" ".into()));
        line.extend_from_slice(split_lead(statement).0);
        self.text(ParagraphStyle::Problem, &line)
    }

    /// All that a sheet or a slip prints after the opening.
    pub fn push_details(self, problem: &ProblemPages, flow: &mut Flow) {
        self.push_blocks(split_lead(&problem.statement).1, flow);
        for part in &problem.parts {
            self.push_part(part, &part.statement, flow);
            self.push_choices_and_frame(part, flow);
        }
    }

    pub fn push_part(self, part: &Part, statement: &[Inline], flow: &mut Flow) {
        if let Some(label) = &part.label {
            flow.keep_with_next();
            flow.push(self.labelled(plain(label), statement, part.points.as_deref()));
        }
    }

    pub fn push_choices_and_frame(self, part: &Part, flow: &mut Flow) {
        if let Some(choices) = &part.choices {
            self.push_choices(choices, flow);
        }
        self.push_blocks(&part.scaffold, flow);
    }

    /// All that the solutions print after the opening.
    pub fn push_solution(self, problem: &ProblemPages, flow: &mut Flow) {
        self.push_blocks(split_lead(&problem.statement).1, flow);
        let unlabelled = problem.parts.iter().filter(|part| part.label.is_none());
        for choices in unlabelled.filter_map(|part| part.choices.as_ref()) {
            self.push_choices(choices, flow);
        }
        flow.keep_with_next();
        let solution = styled(RunStyle::Strong, self.word("solution"));
        flow.push(self.paragraph(ParagraphStyle::BodyText, solution).kept_with_next());
        for part in &problem.parts {
            if let Some(label) = &part.label {
                let label = styled(RunStyle::Strong, label);
                flow.push(self.labelled(label, &part.statement, part.points.as_deref()));
                if let Some(choices) = &part.choices {
                    self.push_choices(choices, flow);
                }
                flow.keep_with_next();
            }
            for step in &part.steps {
                self.push_blocks(&with_title(step), flow);
            }
        }
    }
}

/// The step's blocks, with its title and its points run into the first paragraph.
fn with_title(step: &Step) -> Vec<Block> {
    let (text, rest) = split_lead(&step.blocks);
    let mut lead = Vec::new();
    if let Some(title) = &step.title {
        lead.extend([Inline::Strong(title.clone()), Inline::Text(" ".into())]);
    }
    if let Some(points) = &step.points {
        lead.push(Inline::Text(format!("[{}] ", points.replace(' ', "\u{a0}"))));
    }
    lead.extend_from_slice(text);
    let lead = (!lead.is_empty()).then_some(Block::Paragraph(lead));
    lead.into_iter().chain(rest.iter().cloned()).collect()
}
