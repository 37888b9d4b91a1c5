//! One home for each task.
