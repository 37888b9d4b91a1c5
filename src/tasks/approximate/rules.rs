//! What `approximate` costs by hand, and what it asks of the generator.

use super::working::Approximation;
use crate::tasks::common::rules::{Measured, TaskRules};

pub const RULES: TaskRules = TaskRules::PLAIN;

impl Measured for Approximation {}
