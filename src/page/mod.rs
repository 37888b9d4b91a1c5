//! All that the web page asks of the core: JSON in, JSON out, and no transport.
//!
//! Nothing is kept between requests. The page holds the sheet, the class list and the record, and
//! sends their contents each time, so no request ever names a path. The server and the one-file
//! page each bring a [`Platform`].

#[cfg(target_arch = "wasm32")]
mod browser;
mod building;
mod class;
mod opening;
mod platform;
mod preview;
mod reply;
mod request;
mod saving;
mod setup;
mod solving;
#[cfg(test)]
mod tests;

#[cfg(target_arch = "wasm32")]
pub use browser::answer_json;
pub use platform::{Built, Platform};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::error::Result;
use crate::model::{Lang, choice};
use platform::Context;

choice! {
    Route {
        Setup = "setup",
        Open = "open",
        OpenFiles = "open-files",
        Class = "class",
        Preview = "preview",
        Another = "another",
        Build = "build",
        Save = "save",
        Solve = "solve",
    }
}

/// A reply that holds `faults` is a refusal. The error is for a request of the wrong shape.
pub fn answer(route: Route, request: &Value, platform: &dyn Platform) -> serde_json::Result<Value> {
    let context = Context { lang: Lang::deserialize(&request["words"])?, platform };
    match route {
        Route::Setup => Ok(setup::setup(&context)),
        Route::Open => run(opening::open_sheet, request, &context),
        Route::OpenFiles => run(opening::open_files, request, &context),
        Route::Class => run(class::read, request, &context),
        Route::Preview => run(preview::preview, request, &context),
        Route::Another => run(building::another, request, &context),
        Route::Build => run(building::build, request, &context),
        Route::Save => run(saving::save, request, &context),
        Route::Solve => run(solving::solve, request, &context),
    }
}

fn run<Request: DeserializeOwned>(
    handler: fn(Request, &Context<'_>) -> Result<Value>,
    request: &Value,
    context: &Context<'_>,
) -> serde_json::Result<Value> {
    let outcome = handler(Request::deserialize(request)?, context);
    Ok(outcome.unwrap_or_else(|error| reply::faults(&error, context.lang)))
}
