//! What `chain` costs by hand, and what it asks of the generator.

use super::working::ChangesAt;
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for ChangesAt {}
