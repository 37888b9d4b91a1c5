//! One run of an engine, watched until it ends.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::process::{Child, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::advice;
use super::engine::{Engine, TexRun};
use super::log::{self, TexReport};
use super::messages::{TexAdvice, TexTrouble, TypesetFault};
use crate::error::{Error, Fault, Result};
use crate::model::Choice;

const POLL: Duration = Duration::from_millis(4);
const LOOK_AT_LOG: Duration = Duration::from_millis(250);

enum ProcessEnding {
    Exited(ExitStatus),
    TimedOut,
    Stopped,
}

pub enum TexOutcome {
    Done(TexReport),
    Stopped,
    Failed { trouble: TexTrouble, log: String },
}

impl TexOutcome {
    /// Keeps the log of a failure.
    pub fn into_report(self, engine: &Engine, run: &TexRun<'_>) -> Result<TexReport> {
        match self {
            Self::Done(report) => Ok(report),
            Self::Stopped => Err(Error::failed(TypesetFault::Stopped.into())),
            Self::Failed { trouble, log } => {
                // On a full disk TeX cannot even log why it failed.
                fs::write(run.failure_log, log)
                    .map_err(|cause| io_failure(run.failure_log, &cause))?;
                Err(Error::failed(describe(engine, run, trouble)))
            }
        }
    }
}

pub fn run_once(engine: &Engine, run: &TexRun<'_>, limit: Duration) -> Result<TexOutcome> {
    let console = run.file("console");
    let file = File::create(&console).map_err(|cause| io_failure(&console, &cause))?;
    let ending = (|| {
        let mut command = engine.command(run);
        command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file);
        watch(command.spawn()?, run, limit)
    })()
    .map_err(|cause| io_failure(&engine.program, &cause))?;

    let mut log = read_lossy(&run.file("log"));
    let trouble = match ending {
        ProcessEnding::Exited(status) if status.success() && is_whole_pdf(&run.file("pdf")) => {
            return Ok(TexOutcome::Done(TexReport::read(&log)));
        }
        ProcessEnding::Stopped => return Ok(TexOutcome::Stopped),
        ProcessEnding::TimedOut => TexTrouble::TimedOut { seconds: limit.as_secs() },
        ProcessEnding::Exited(_) => {
            log.push_str(&read_lossy(&console));
            log::trouble(&log)
        }
    };
    Ok(TexOutcome::Failed { trouble, log })
}

fn watch(mut child: Child, run: &TexRun<'_>, limit: Duration) -> io::Result<ProcessEnding> {
    let start = Instant::now();
    let log = run.file("log");
    let mut looked = start;
    let ending = loop {
        if let Some(status) = child.try_wait()? {
            // Ctrl-C reaches TeX too, and that is no fault of the document.
            let interrupted = !status.success() && (run.stop)();
            return Ok(if interrupted {
                ProcessEnding::Stopped
            } else {
                ProcessEnding::Exited(status)
            });
        }
        if (run.stop)() {
            break ProcessEnding::Stopped;
        }
        if start.elapsed() > limit {
            break ProcessEnding::TimedOut;
        }
        if looked.elapsed() > LOOK_AT_LOG {
            looked = Instant::now();
            log::last_variant(&tail(&log).unwrap_or_default()).inspect(|&at| (run.reached)(at));
        }
        std::thread::sleep(POLL);
    };
    child.kill()?;
    child.wait()?;
    Ok(ending)
}

/// A driver that runs out of disk space can leave half a file and still report success.
fn is_whole_pdf(path: &Path) -> bool {
    tail(path).is_ok_and(|end| end.trim_end().ends_with("%%EOF"))
}

fn tail(path: &Path) -> io::Result<String> {
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(4096)))?;
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn read_lossy(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).into_owned()
}

fn describe(engine: &Engine, run: &TexRun<'_>, trouble: TexTrouble) -> Fault {
    let advice = match &trouble {
        TexTrouble::MissingFile { name } => advice::completing(engine, name.strip_suffix(".sty")),
        TexTrouble::MissingFont { .. } | TexTrouble::MissingFormat { .. } => {
            advice::completing(engine, None)
        }
        TexTrouble::DiskFull => TexAdvice::FreeSpace,
        TexTrouble::TooManyPages => TexAdvice::UseLualatex,
        TexTrouble::TimedOut { .. } | TexTrouble::Other { .. } | TexTrouble::NoReason => {
            TexAdvice::CheckTemplates
        }
    };
    let file = format!("{}.tex", run.name);
    Fault::of(trouble.clone())
        .reworded(TypesetFault::Failed { engine: engine.kind.name(), file, trouble })
        .hint(TexAdvice::WithLog { advice: advice.into(), log: run.failure_log.to_owned() })
}

pub fn io_failure(path: &Path, cause: &io::Error) -> Error {
    use io::ErrorKind::{QuotaExceeded, StorageFull};
    let fault = Fault::of(TypesetFault::Io { path: path.to_owned(), cause: cause.to_string() });
    let is_full = matches!(cause.kind(), StorageFull | QuotaExceeded);
    Error::failed(if is_full { fault.hint(TexAdvice::FreeSpace) } else { fault })
}
