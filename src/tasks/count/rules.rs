//! What `count` costs by hand, and what it asks of the generator.

use crate::tasks::common::rules::{Measured, TaskRules};
use crate::tasks::sturm::Count;

pub const RULES: TaskRules =
    TaskRules { reads_ends_only: true, wants_close_roots: true, ..TaskRules::PLAIN };

impl Measured for Count {}
