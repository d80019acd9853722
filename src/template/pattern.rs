//! Text with bindings in it: a box's value, and its label.

use std::borrow::Cow;

use super::scope::steps_for_text;
use super::{Binding, Context, Scope};
use crate::base::{Result, excerpt};
use crate::incident::Value;
use crate::incident::schema::Shape;
use crate::input::{Node, NodeKind};

#[derive(Clone, Debug)]
enum PatternPart {
    Literal(String),
    Bound(Binding),
}

impl PatternPart {
    fn steps(&self) -> usize {
        match self {
            Self::Literal(literal) => steps_for_text(literal),
            Self::Bound(_) => 1,
        }
    }
}

/// A value: pieces of text with bindings, of which the empty ones drop out.
#[derive(Clone, Debug, Default)]
pub struct Pattern {
    pieces: Vec<Vec<PatternPart>>,
    join: String,
}

impl Pattern {
    /// From a binding, text with bindings in braces, or a list of either.
    pub fn read(node: &Node, join: &str, context: &mut Context) -> Result<Self> {
        let mut pieces = Vec::new();
        for node in node.items() {
            context.span = node.span.clone();
            let piece = match &node.kind {
                NodeKind::Empty => continue,
                NodeKind::Text(text) if text.is_empty() => continue,
                NodeKind::Text(text) if text.contains('{') => parse_parts(text, context),
                NodeKind::Text(text) => parse_printed(text, context).map(|part| vec![part]),
                NodeKind::List(_) | NodeKind::Map(_) => Err(error!("this is not a value")
                    .help("write a path, or put text with braces in quotes: \"Type {type}\"")),
            };
            pieces.push(piece.map_err(|fault| fault.at(&node.span))?);
        }
        Ok(Self { pieces, join: join.to_owned() })
    }

    /// Empty when none of its bindings has a value.
    pub fn text<'a>(&self, scope: &'a Scope) -> Cow<'a, str> {
        let mut pieces = self.pieces.iter().filter_map(|piece| piece_text(piece, scope));
        let first = pieces.next().unwrap_or_default();
        pieces.fold(first, |text, piece| (text.into_owned() + &self.join + &piece).into())
    }

    pub(super) fn steps(&self) -> usize {
        self.pieces.iter().flatten().map(PatternPart::steps).sum()
    }

    /// Its pieces as a template writes them, and what stands between them.
    pub fn written(&self) -> (Vec<String>, &str) {
        let part = |part: &PatternPart| match part {
            PatternPart::Literal(literal) => literal.replace('{', "{{").replace('}', "}}"),
            PatternPart::Bound(binding) => format!("{{{}}}", binding.text()),
        };
        let piece = |piece: &Vec<PatternPart>| match &piece[..] {
            [PatternPart::Bound(binding)] => binding.text().to_owned(),
            parts => parts.iter().map(part).collect(),
        };
        (self.pieces.iter().map(piece).collect(), &self.join)
    }

    /// Those that have no text around them.
    #[cfg(test)]
    pub(super) fn bare_bindings(&self) -> impl Iterator<Item = &Binding> {
        self.pieces.iter().filter_map(|piece| match &piece[..] {
            [PatternPart::Bound(binding)] => Some(binding),
            _ => None,
        })
    }

    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.pieces.iter().flatten().filter_map(|part| match part {
            PatternPart::Bound(binding) => Some(binding),
            PatternPart::Literal(_) => None,
        })
    }
}

fn piece_text<'a>(piece: &[PatternPart], scope: &'a Scope) -> Option<Cow<'a, str>> {
    if let [PatternPart::Bound(binding)] = piece {
        return printed(binding, scope);
    }
    let mut text = String::new();
    let mut has_value = piece.iter().all(|part| matches!(part, PatternPart::Literal(_)));
    for part in piece {
        match part {
            PatternPart::Literal(literal) => text.push_str(literal),
            PatternPart::Bound(binding) => {
                let Some(value) = printed(binding, scope) else { continue };
                text.push_str(&value);
                has_value = true;
            }
        }
    }
    has_value.then(|| text.trim().to_owned().into())
}

fn printed<'a>(binding: &Binding, scope: &'a Scope) -> Option<Cow<'a, str>> {
    let text = match binding.shown(scope)? {
        Cow::Borrowed(value) => Value::printed(value),
        Cow::Owned(value) => value.printed().into_owned().into(),
    };
    Some(text).filter(|text| !text.is_empty() && scope.spend(steps_for_text(text)))
}

/// A caption, whose own words are printed whatever its bindings hold.
#[derive(Clone, Debug)]
pub struct Label {
    /// Each with whether it is bold.
    parts: Vec<(PatternPart, bool)>,
}

impl Label {
    pub(super) fn parse(text: &str, context: &mut Context) -> Result<Self> {
        let mut parts = Vec::new();
        for (index, stretch) in text.split("**").enumerate() {
            let bold = index % 2 == 1;
            parts.extend(parse_parts(stretch, context)?.into_iter().map(|part| (part, bold)));
        }
        Ok(Self { parts })
    }

    pub(super) fn steps(&self) -> usize {
        self.parts.iter().map(|(part, _)| part.steps()).sum()
    }

    /// Whether it reads the same on every page.
    pub fn is_fixed(&self) -> bool {
        self.parts.iter().all(|(part, _)| matches!(part, PatternPart::Literal(_)))
    }

    /// Its stretches of text, each with whether it is bold.
    pub fn stretches<'a>(&'a self, scope: &'a Scope) -> Vec<(Cow<'a, str>, bool)> {
        let stretches = self.parts.iter().filter_map(|(part, bold)| match part {
            PatternPart::Literal(literal) => Some((literal.into(), *bold)),
            PatternPart::Bound(binding) => Some((printed(binding, scope)?, *bold)),
        });
        stretches.collect()
    }

    /// What it calls its box: its opening bold words, or else all of them, without a colon.
    pub fn title(&self, scope: &Scope) -> String {
        let stretches = self.stretches(scope);
        let opens_bold = stretches.first().is_some_and(|(_, bold)| *bold);
        let opening = stretches.iter().take_while(|(_, bold)| *bold || !opens_bold);
        let title: String = opening.map(|(text, _)| text.as_ref()).collect();
        title.trim().trim_end_matches(':').to_owned()
    }
}

fn parse_parts(text: &str, context: &mut Context) -> Result<Vec<PatternPart>> {
    let (mut parts, mut literal, mut rest) = (Vec::new(), String::new(), text);
    while let Some(at) = rest.find(['{', '}']) {
        let (brace, after) = (&rest[at..=at], &rest[at + 1..]);
        literal.push_str(&rest[..at]);
        if let Some(after) = after.strip_prefix(brace) {
            literal.push_str(brace);
            rest = after;
            continue;
        }
        let Some((binding, after)) = after.split_once('}').filter(|_| brace == "{") else {
            return Err(error!("a brace in \"{}\" has no partner", excerpt(text)).help(
                "close each binding, as in {name}, and double a brace that is to be printed",
            ));
        };
        parts.push(PatternPart::Literal(std::mem::take(&mut literal)));
        parts.push(parse_printed(binding, context)?);
        rest = after;
    }
    parts.push(PatternPart::Literal(literal + rest));
    parts.retain(|part| !matches!(part, PatternPart::Literal(literal) if literal.is_empty()));
    Ok(parts)
}

/// A binding whose value can be printed as text.
fn parse_printed(text: &str, context: &mut Context) -> Result<PatternPart> {
    let binding = Binding::parse(text, context)?;
    let remedy = match binding.shape {
        Shape::Record(fields) => {
            let example = fields.first().map_or("name", |field| field.key);
            format!("name one of its keys, such as {example}")
        }
        Shape::List(Shape::Record(_)) | Shape::Group(_) | Shape::CrossTable(_) => {
            "go through it with each, or pick one key".to_owned()
        }
        Shape::Picture => "show it with picture".to_owned(),
        _ => return Ok(PatternPart::Bound(binding)),
    };
    Err(error!("\"{}\" is not text", excerpt(text)).help(remedy))
}
