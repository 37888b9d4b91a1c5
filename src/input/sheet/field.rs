//! A value of a sheet file together with its key.

use super::key::ValueKind;
use super::yaml::YamlNode;

#[derive(Clone)]
pub struct KeyedValue<'a> {
    pub node: &'a YamlNode,
    /// Such as `problems.0.interval`; empty for the whole sheet.
    pub path: String,
    pub kind: ValueKind,
}

impl<'a> KeyedValue<'a> {
    pub fn root(node: &'a YamlNode) -> Self {
        Self { node, path: String::new(), kind: ValueKind::Text }
    }

    pub fn child<'b>(&self, name: impl std::fmt::Display, node: &'b YamlNode) -> KeyedValue<'b> {
        let dot = if self.path.is_empty() { "" } else { "." };
        KeyedValue { node, path: format!("{}{dot}{name}", self.path), kind: ValueKind::Text }
    }

    /// The same key, for one item of its list.
    pub fn item<'b>(&self, node: &'b YamlNode) -> KeyedValue<'b> {
        KeyedValue { node, path: self.path.clone(), kind: self.kind }
    }

    pub fn name(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or_default()
    }
}

/// The known keys of one map that have a value.
#[derive(Default)]
pub struct GivenKeys<'a> {
    pub fields: Vec<KeyedValue<'a>>,
    /// Whether a key was refused, so that a missing one may be only misspelt.
    pub has_unknown: bool,
}

impl<'a> GivenKeys<'a> {
    pub fn get(&self, key: &str) -> Option<&KeyedValue<'a>> {
        self.fields.iter().find(|field| field.name() == key)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }
}
