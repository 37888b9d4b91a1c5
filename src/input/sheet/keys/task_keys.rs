//! What the tasks of a problem make of its keys.

use crate::error::Fault;
use crate::input::sheet::messages::SheetConflict;
use crate::input::suggest::Suggestion;
use crate::model::{Choice, Method, Task};
use crate::tasks::home::TaskKey;

/// The tasks that look at a problem's key; `None` if it serves every task.
pub fn tasks_using(key: &str) -> Option<Vec<Task>> {
    let uses: fn(Task) -> bool = match key {
        "at" => |task| task.reads(TaskKey::At),
        "digits" => |task| task.reads(TaskKey::Digits),
        "with" => |task| task.reads(TaskKey::With),
        "interval" => |task| task.reads(TaskKey::Interval),
        "method" => |task| task.methods().len() > 1,
        _ => return None,
    };
    Some(Task::ALL.iter().copied().filter(|&task| uses(task)).collect())
}

/// The names of `tasks_using`, for a message.
pub fn names_using(key: &str) -> String {
    let tasks = tasks_using(key).unwrap_or_default();
    tasks.iter().map(|task| task.name()).collect::<Vec<_>>().join(", ")
}

/// The task that asks about a polynomial with a second letter.
pub fn with_parameter(tasks: &[Task]) -> Option<Task> {
    tasks.iter().copied().find(|task| task.reads(TaskKey::Parameter))
}

/// A polynomial with a second letter suits no other task.
pub fn check_tasks(tasks: &[Task]) -> Result<(), Fault> {
    match with_parameter(tasks).filter(|_| tasks.len() > 1) {
        Some(task) => Err(SheetConflict::ParameterAmongTasks { task: task.name() }.into()),
        None => Ok(()),
    }
}

/// Refuses a method that none of the tasks has.
pub fn check_method(tasks: &[Task], method: Method) -> Result<(), Fault> {
    let is_known = |method: &Method| tasks.iter().any(|task| task.methods().contains(method));
    if is_known(&method) {
        return Ok(());
    }
    let known: Vec<_> = Method::ALL.iter().copied().filter(is_known).map(Method::name).collect();
    if known.is_empty() {
        return Err(SheetConflict::MethodUnused { tasks: names_using("method") }.into());
    }
    let fault = Fault::of(SheetConflict::OtherMethod { method: method.name() });
    Err(fault.hint(Suggestion::OneOf { choices: known.join(", ") }))
}
