//! A formula as the teacher typed it, in JSON: a string for a number, a letter or a sign, a list
//! for a row, and an object for a fraction, a power or brackets.

use serde_json::{Value, json};

use crate::formula::{Math, Symbol};

pub fn to_json(math: &Math) -> Value {
    match math {
        Math::Row(items) => items.iter().map(to_json).collect(),
        Math::Number(digits) => json!(digits),
        Math::Letter(character) | Math::Symbol(character) => json!(character),
        Math::Fraction(above, below) => json!({"above": to_json(above), "below": to_json(below)}),
        Math::Script { base, sup: Some(power), .. } => {
            json!({"base": to_json(base), "power": to_json(power)})
        }
        Math::Fenced { open, body, close } => {
            json!({"open": open, "body": to_json(body), "close": close})
        }
        // A polynomial is typed with none of the others.
        _ => json!([]),
    }
}

pub fn from_json(json: &Value) -> Option<Math> {
    let inner = |key: &str| from_json(json.get(key)?);
    let bracket = |key: &str| symbol(json.get(key)?.as_str()?);
    match json {
        Value::String(text) => token(text),
        Value::Array(items) => items.iter().map(from_json).collect::<Option<_>>().map(Math::Row),
        _ if json.get("above").is_some() => Some(Math::fraction(inner("above")?, inner("below")?)),
        _ if json.get("base").is_some() => Some(inner("base")?.sup(inner("power")?)),
        _ => Some(inner("body")?.fenced(bracket("open")?, bracket("close")?)),
    }
}

fn token(text: &str) -> Option<Math> {
    let is_numeral = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',' | '\u{202f}');
    if text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(is_numeral) {
        return Some(Math::Number(text.to_owned()));
    }
    let letter = text.parse().ok().filter(char::is_ascii_alphabetic);
    letter.map(Math::Letter).or_else(|| symbol(text).map(Math::Symbol))
}

fn symbol(text: &str) -> Option<char> {
    Symbol::find(text.parse().ok()?).map(|symbol| symbol.character)
}
