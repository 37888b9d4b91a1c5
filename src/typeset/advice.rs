//! The command that installs TeX and the fonts on this system.

use super::engine::{Engine, EngineKind};
use super::messages::TexAdvice;
use crate::message::Message;

/// What the layouts need beyond the smallest TeX Live that has LaTeX, by TeX Live's names.
const PACKAGES: &str = "amsfonts cm-unicode haranoaji lm pict2e";
/// Files that belong to a package of another name, which `PACKAGES` or LaTeX itself brings.
const IN_OTHER_PACKAGES: [&str; 5] = ["amssymb", "array", "longtable", "color", "graphicx"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Debian,
    Fedora,
    Arch,
    MacOs,
    Windows,
    Other,
}

impl System {
    pub fn this() -> Self {
        match std::env::consts::OS {
            "macos" => Self::MacOs,
            "windows" => Self::Windows,
            _ => {
                Self::from_release(&std::fs::read_to_string("/etc/os-release").unwrap_or_default())
            }
        }
    }

    pub(super) fn from_release(os_release: &str) -> Self {
        let values = os_release
            .lines()
            .filter_map(|line| line.strip_prefix("ID=").or(line.strip_prefix("ID_LIKE=")));
        let mut families = values.flat_map(|value| value.split(['"', '\'', ' ']));
        let known = families.find_map(|family| match family {
            "debian" | "ubuntu" => Some(Self::Debian),
            "fedora" => Some(Self::Fedora),
            "arch" => Some(Self::Arch),
            _ => None,
        });
        known.unwrap_or(Self::Other)
    }

    pub(super) fn install_command(self, engine: EngineKind) -> Option<String> {
        let (command, for_lualatex) = match self {
            Self::Debian => (
                "sudo apt install texlive-xetex texlive-lang-japanese texlive-lang-polish \
                 texlive-lang-cyrillic fonts-cmu lmodern",
                " texlive-luatex",
            ),
            Self::Fedora => (
                "sudo dnf install texlive-scheme-medium texlive-collection-langjapanese \
                 texlive-collection-latexextra texlive-cm-unicode texlive-hyphen-russian",
                "",
            ),
            Self::Arch => (
                "sudo pacman -S texlive-xetex texlive-latexextra texlive-langjapanese \
                 texlive-fontsrecommended texlive-fontsextra \
                 texlive-langpolish texlive-langcyrillic",
                " texlive-luatex",
            ),
            Self::MacOs => ("brew install --cask mactex-no-gui", ""),
            Self::Windows => ("winget install MiKTeX.MiKTeX", ""),
            Self::Other => return None,
        };
        let extra = if engine == EngineKind::Lualatex { for_lualatex } else { "" };
        Some(format!("{command}{extra}"))
    }
}

/// One line that says how to get the engine and all that the layouts need.
pub fn installation(wanted: Option<EngineKind>) -> Message {
    match Engine::find(wanted) {
        Some(engine) => completing(&engine, None),
        None => from_nothing(wanted.unwrap_or(EngineKind::Xelatex)),
    }
    .into()
}

/// A second distribution would conflict with the one that is there, so that one is added to.
pub fn completing(engine: &Engine, missing_package: Option<&str>) -> TexAdvice {
    // A Linux system's own TeX Live has a tlmgr that cannot install.
    let is_systems =
        ["/usr/bin", "/bin", "/usr/sbin"].iter().any(|it| engine.program.starts_with(it));
    if engine.is_miktex() {
        return TexAdvice::LetMiktexInstall;
    }
    if engine.kind == EngineKind::Tectonic || is_systems || !engine.stands_beside("tlmgr") {
        return from_nothing(engine.kind);
    }
    let is_further = |name: &&str| {
        let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        is_plain && !PACKAGES.split(' ').chain(IN_OTHER_PACKAGES).any(|known| known == *name)
    };
    let words = [
        (System::this() == System::MacOs).then_some("sudo"),
        Some("tlmgr install"),
        Some(PACKAGES),
        (engine.kind == EngineKind::Lualatex).then_some("luaotfload"),
        missing_package.filter(is_further),
    ];
    TexAdvice::InstallPackages {
        command: words.into_iter().flatten().collect::<Vec<_>>().join(" "),
    }
}

fn from_nothing(engine: EngineKind) -> TexAdvice {
    if engine == EngineKind::Tectonic {
        return TexAdvice::InstallTectonic;
    }
    let command = System::this().install_command(engine);
    command.map_or(TexAdvice::InstallTexLive, |command| TexAdvice::Install { command })
}
