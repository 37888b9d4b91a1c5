//! What `signs` costs by hand, and what it asks of the generator.

use super::working::Signs;
use crate::tasks::common::rules::{Measured, TaskRules, WantedRoots};

pub const RULES: TaskRules = TaskRules { roots: WantedRoots::AtLeastOne, ..TaskRules::PLAIN };

impl Measured for Signs {}
