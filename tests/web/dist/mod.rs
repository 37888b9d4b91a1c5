//! The files that `scripts/release` builds.

mod page;
#[cfg(unix)]
mod windows;

use std::path::{Path, PathBuf};

fn released(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("dist").join(name);
    assert!(path.exists(), "scripts/release builds {}", path.display());
    path
}
