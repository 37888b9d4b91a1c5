//! Turns LaTeX into PDF: finds the engine, runs it, and reads its log.

mod advice;
mod engine;
mod fonts;
mod log;
mod messages;
mod process;
#[cfg(test)]
mod tests;

use std::fs;
use std::sync::PoisonError;
use std::time::Duration;

pub use advice::installation;
pub use engine::{Engine, EngineKind, TexRun};
pub use fonts::font_advice;
pub use log::TexReport;
pub use messages::TypesetFault;

use crate::error::{Error, Fault, Result};
use crate::model::Choice;
use fonts::FallbackFonts;
use messages::TexAdvice;
use process::{TexOutcome, io_failure};

/// MiKTeX downloads what a document needs while it typesets it.
const TIME_TO_DOWNLOAD: Duration = Duration::from_secs(30 * 60);

impl TexReport {
    /// Whether another run would print more, because a font has been installed since.
    pub fn could_be_better(&self) -> bool {
        !FallbackFonts::find(&self.missing_glyphs).is_empty()
    }
}

impl Engine {
    /// Like `find`, for a job that cannot do without.
    pub fn require(wanted: Option<EngineKind>) -> Result<Self> {
        Self::find(wanted).ok_or_else(|| {
            let missing = |kind: EngineKind| TypesetFault::NoSuchEngine { engine: kind.name() };
            let fault = Fault::of(wanted.map_or(TypesetFault::NoEngine, missing));
            Error::failed(fault.hint(TexAdvice::OrHtml { advice: installation(wanted) }))
        })
    }

    /// One pass, and a second only if an installed font has characters that the first left out.
    pub fn typeset(&self, run: &TexRun<'_>) -> Result<TexReport> {
        let source = run.file("tex");
        let size = source.metadata().map_err(|cause| io_failure(&source, &cause))?.len();
        let limit = self.time_limit(size);
        let report = self.pass(run, limit)?.into_report(self, run)?;
        let fonts = FallbackFonts::find(&report.missing_glyphs);
        if fonts.is_empty() {
            return Ok(report);
        }
        let name = format!("{}-with-fonts", run.name);
        let second = TexRun { name: &name, ..*run };
        let copy = second.file("tex");
        fonts.write_document(&source, &copy).map_err(|cause| io_failure(&copy, &cause))?;
        match self.pass(&second, limit)? {
            // A font that TeX cannot use must not cost the class its sheets.
            TexOutcome::Failed { .. } => Ok(report),
            outcome => {
                let report = outcome.into_report(self, run)?;
                let pdf = run.file("pdf");
                fs::rename(second.file("pdf"), &pdf).map_err(|cause| io_failure(&pdf, &cause))?;
                Ok(report)
            }
        }
    }

    /// MiKTeX installs packages under one lock, for which other runs wait only ten seconds. So its
    /// first run is made alone, and so is any that failed on that lock.
    fn pass(&self, run: &TexRun<'_>, limit: Duration) -> Result<TexOutcome> {
        let shared = || self.has_run_alone.read().unwrap_or_else(PoisonError::into_inner);
        let alone = || self.has_run_alone.write().unwrap_or_else(PoisonError::into_inner);
        let is_first = self.is_miktex() && !*shared();
        if is_first {
            let mut has_run_alone = alone();
            if !std::mem::replace(&mut *has_run_alone, true) {
                return process::run_once(self, run, limit + TIME_TO_DOWNLOAD);
            }
        }
        let outcome = {
            let _beside_others = shared();
            process::run_once(self, run, limit)?
        };
        if !matches!(&outcome, TexOutcome::Failed { log, .. } if log::met_miktex_lock(log)) {
            return Ok(outcome);
        }
        let _alone = alone();
        process::run_once(self, run, limit + TIME_TO_DOWNLOAD)
    }
}
