//! Cuts a list where its writer meant to. YAML cuts `[0,5; 1,5]` at every comma.

use super::yaml::{Quoting, YamlNode, YamlValue};
use crate::input::typed::Listing;

/// One item of a list, or several that YAML may have cut apart wrongly.
pub struct ListPart {
    pub node: YamlNode,
    pub listing: Listing,
}

/// A sheet file's text, and how its lists are written.
#[derive(Clone, Copy)]
pub struct SheetText<'a> {
    pub text: &'a str,
    pub is_json: bool,
    pub has_decimal_comma: bool,
}

impl<'a> SheetText<'a> {
    pub fn written(self, span: &std::ops::Range<usize>) -> &'a str {
        self.text.get(span.clone()).unwrap_or_default()
    }

    /// Unquoted neighbours between `[` and `]` are joined again, for a parser to cut.
    pub fn parts(self, node: &YamlNode) -> Vec<ListPart> {
        let YamlValue::List(items) = &node.value else {
            return vec![ListPart { node: node.clone(), listing: Listing::Unknown }];
        };
        let is_inline = !self.is_json && self.written(&node.span).starts_with('[');
        let is_bare = |item: &YamlNode| {
            is_inline && item.as_plain().is_some() && node.span.contains(&item.span.start)
        };
        let are_joined = |a: &YamlNode, b: &YamlNode| {
            is_bare(a) && is_bare(b) && self.written(&(a.span.end..b.span.start)).trim() == ","
        };
        let listing = if self.has_decimal_comma { Listing::Unknown } else { Listing::Bracketed };
        let part = |run: &[YamlNode]| match run {
            [only] if is_bare(only) => Some(ListPart { node: only.clone(), listing }),
            [only] => Some(ListPart { node: only.clone(), listing: Listing::Single }),
            [first, .., last] => {
                let span = first.span.start..last.span.end;
                let node = YamlNode::text(self.written(&span), Quoting::Plain, span);
                Some(ListPart { node, listing })
            }
            [] => None,
        };
        items.chunk_by(are_joined).filter_map(part).collect()
    }

    /// The text with the line breaks that YAML folds away where there is no `|` before a table.
    pub fn unfolded(self, node: &YamlNode) -> YamlNode {
        match node.as_plain() {
            Some(_) => YamlNode::text(self.written(&node.span), Quoting::Plain, node.span.clone()),
            None => node.clone(),
        }
    }
}
