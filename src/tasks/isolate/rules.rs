//! What `isolate` costs by hand, and what it asks of the generator.

use super::working::Isolation;
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for Isolation {}
