//! What `squarefree` costs by hand, and what it asks of the generator.

use super::working::Squarefree;
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for Squarefree {}
