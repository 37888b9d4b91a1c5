//! YAML as a tree of texts that know their place.

use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct YamlNode {
    pub value: YamlValue,
    /// Bytes of the file.
    pub span: Range<usize>,
    /// With every alias written out: the bytes and items, and the levels.
    pub(super) size: usize,
    pub(super) depth: usize,
}

#[derive(Clone, Debug)]
pub enum YamlValue {
    /// As typed: YAML's numbers and booleans would turn 007 into 7 and 1.10 into 1.1.
    Text(Rc<str>, Quoting),
    List(Rc<[YamlNode]>),
    Map(Rc<[(YamlNode, YamlNode)]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quoting {
    Plain,
    Double,
    Other,
}

impl YamlNode {
    pub fn text(text: &str, quoting: Quoting, span: Range<usize>) -> Self {
        Self { value: YamlValue::Text(text.into(), quoting), span, size: text.len() + 1, depth: 0 }
    }

    /// A map of one key, which stands in no file.
    pub fn pair(key: &str, value: &str) -> Self {
        let [key, value] = [key, value].map(|text| Self::text(text, Quoting::Other, 0..0));
        Self { value: YamlValue::Map([(key, value)].into()), span: 0..0, size: 1, depth: 1 }
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.value {
            YamlValue::Text(text, _) => Some(text),
            _ => None,
        }
    }

    pub fn as_plain(&self) -> Option<&str> {
        self.as_text().filter(|_| matches!(self.value, YamlValue::Text(_, Quoting::Plain)))
    }

    pub fn is_null(&self) -> bool {
        matches!(self.as_plain(), Some("" | "~" | "null" | "Null" | "NULL"))
    }

    pub fn is_blank(&self) -> bool {
        self.is_null() || self.as_text().is_some_and(|text| text.trim().is_empty())
    }

    pub fn is_map(&self) -> bool {
        matches!(self.value, YamlValue::Map(_))
    }

    /// A list's items, or the one value given in its place.
    pub fn items(&self) -> &[Self] {
        match &self.value {
            YamlValue::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Every key and text under this node.
    pub fn texts(&self) -> Vec<&Self> {
        match &self.value {
            YamlValue::Text(..) => vec![self],
            YamlValue::List(items) => items.iter().flat_map(Self::texts).collect(),
            YamlValue::Map(pairs) => {
                pairs.iter().flat_map(|(key, value)| [key, value]).flat_map(Self::texts).collect()
            }
        }
    }

    /// A map's own pairs, and then those that `<<` merges in. The error is what is not a map.
    pub fn pairs(&self) -> Result<Vec<YamlPair<'_>>, &Self> {
        let YamlValue::Map(own) = &self.value else { return Err(self) };
        let mut pairs = Vec::new();
        let mut merged = Vec::new();
        for (key, value) in own.iter() {
            if key.as_plain() != Some("<<") {
                pairs.push(YamlPair { key, value, is_merged: false });
                continue;
            }
            for map in value.items() {
                merged.extend(map.pairs()?);
            }
        }
        pairs.extend(merged.into_iter().map(|pair| YamlPair { is_merged: true, ..pair }));
        Ok(pairs)
    }
}

pub struct YamlPair<'a> {
    pub key: &'a YamlNode,
    pub value: &'a YamlNode,
    pub is_merged: bool,
}
