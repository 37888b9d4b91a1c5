//! What `count` costs by hand, and what it asks of the generator.

use crate::tasks::common::rules::{Measured, TaskRules};
use crate::tasks::sturm::Count;

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for Count {}
