//! Writing a tree so that `read` gives it back.

use unicode_normalization::{IsNormalized, is_nfc_quick};

use super::scanner::{ESCAPES, SPACE_SIGN};
use super::{Form, brackets};
use crate::huffman::Tree;
use crate::huffman::traversal::{NodeMark, TourStep};
use crate::input::Source;
use crate::support::text::{Charset, visible_char};

/// Who will read a string, which decides how its symbols are written. Both read back the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Audience {
    /// A space is a space.
    Programs,
    /// A space can be seen, and only the source's charset is used.
    People,
}

/// `None` if the form cannot hold the tree. Brackets hold any, and the rest a full binary one.
pub(crate) fn write(
    tree: &Tree,
    source: &Source,
    form: Form,
    audience: Audience,
) -> Option<String> {
    let writer = Writer { source, audience };
    let marks = match form {
        Form::Brackets => return Some(writer.brackets(tree)),
        Form::Preorder | Form::Shape => tree.preorder_marks()?,
        Form::Postorder => tree.postorder_marks()?,
    };
    let (mut text, mut leaves) = (String::new(), String::new());
    for (mark, node) in marks {
        match (mark, form) {
            (NodeMark::Internal, Form::Shape) => text.push('1'),
            (NodeMark::Leaf, Form::Shape) => {
                text.push('0');
                leaves += &writer.symbol(node);
            }
            (NodeMark::Internal, _) => text.push('0'),
            (NodeMark::Leaf, _) => text += &format!("1{}", writer.symbol(node)),
        }
    }
    Some(if form == Form::Shape { format!("{text} {leaves}") } else { text })
}

struct Writer<'a> {
    source: &'a Source,
    audience: Audience,
}

impl Writer<'_> {
    fn brackets(&self, tree: &Tree) -> String {
        let mut text = String::new();
        let mut is_first_child = true;
        for step in tree.tour() {
            if !is_first_child && !matches!(step, TourStep::Leave(_)) {
                text.push(',');
            }
            is_first_child = matches!(step, TourStep::Enter(_));
            match step {
                TourStep::Enter(_) => text.push('('),
                TourStep::Leaf(symbol) if text.is_empty() => return self.lone(symbol),
                TourStep::Leaf(symbol) => text += &self.in_brackets(symbol),
                TourStep::Unused => {}
                TourStep::Leave(_) => text.push(')'),
            }
        }
        text
    }

    /// With no comma in sight, `(AB)` would be two leaves.
    fn lone(&self, symbol: usize) -> String {
        let name = self.source.literal(symbol);
        if name.chars().count() == 1 {
            format!("({})", self.in_brackets(symbol))
        } else {
            format!("(\"{}\")", self.enclosed(&name, '"'))
        }
    }

    fn in_brackets(&self, symbol: usize) -> String {
        let name = self.source.literal(symbol);
        let written = self.enclosed(&name, '"');
        let is_special = |c| brackets::is_punctuation(c) || matches!(c, ' ' | '"' | '\'' | '∅');
        let would_change =
            brackets::named(&name).is_some() || brackets::without_weight(&name).is_some();
        if written.contains(is_special) || would_change {
            format!("\"{written}\"")
        } else {
            written
        }
    }

    fn symbol(&self, symbol: usize) -> String {
        let name = self.source.literal(symbol);
        match name.parse() {
            Ok(only) => self.character(only),
            Err(_) => format!("\\{{{}}}", self.enclosed(&name, '}')),
        }
    }

    fn enclosed(&self, name: &str, close: char) -> String {
        name.chars()
            .map(|c| if c == close { format!("\\{c}") } else { self.character(c) })
            .collect()
    }

    fn character(&self, c: char) -> String {
        let charset = match self.audience {
            Audience::Programs if c == ' ' => return c.into(),
            Audience::Programs => Charset::Unicode,
            Audience::People => self.source.reading.charset,
        };
        if c == ' ' && charset == Charset::Unicode {
            return SPACE_SIGN.into();
        }
        if let Some((letter, _)) = ESCAPES.iter().find(|escape| escape.1 == c) {
            return format!("\\{letter}");
        }
        // Reading composes accents, which must not change this character or join it to another.
        let is_stable = is_nfc_quick([c].into_iter()) == IsNormalized::Yes;
        if is_stable && visible_char(c, charset) == c.to_string() {
            c.into()
        } else {
            format!("\\u{{{:x}}}", u32::from(c))
        }
    }
}
