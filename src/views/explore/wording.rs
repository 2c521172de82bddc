//! The headline, and what is said of the chosen symbol.

use super::{BorrowedCode, ExploreView, Explorer, self_information};
use crate::huffman::measures::{Measures, saving};
use crate::huffman::{SymbolId, Weight};
use crate::solution::{Building, CostKind, occurrence};
use crate::support::text::words::{
    count, grouped, percent, rounded, rounded_unless_whole, saves, significant,
};
use crate::support::text::{clip, harmless, quoted};

/// Smaller sizes are given in bits.
const LEAST_IN_BYTES: f64 = 8192.0;
/// The columns for a code word, and for the title of an input, in a sentence.
const LONGEST_WORD: usize = 40;
const LONGEST_TITLE: usize = 22;

impl Explorer {
    /// The clauses, with the one that matters most first.
    pub(super) fn headline(&self) -> Vec<String> {
        let (solution, Measures { cost, average, entropy, .. }) = (&self.solution, self.measures);
        let (unit, item, cost) = (solution.unit(), solution.item(), solution.compared(cost));
        if !solution.weighted {
            return vec![format!("{}, with no weights", count(self.source().len(), "code word"))];
        }
        if let Some(borrowed) = &self.borrowed {
            return vec![self.borrowed_headline(borrowed)];
        }
        let each = format!("{}/{item}", count(rounded_unless_whole(average, 2), unit));
        let entropy = format!("entropy {}", rounded_unless_whole(entropy, 2));
        let (name, saved) =
            (&self.baseline.name, saves(saving(cost.value(), self.baseline.cost.value())));

        let plain = self.baseline.cost;
        match cost.kind {
            CostKind::Count if unit == "bit" && plain.value() >= LEAST_IN_BYTES => {
                let sizes = in_bytes(plain.value(), cost.value());
                vec![format!("{sizes}, {saved} ({name})"), each, entropy]
            }
            CostKind::Count => {
                vec![format!("{} → {cost}, {saved} ({name})", plain.number()), each, entropy]
            }
            CostKind::Expectation | CostKind::WeightedSum => {
                vec![each, entropy, format!("{saved} ({name})")]
            }
        }
    }

    fn borrowed_headline(&self, borrowed: &BorrowedCode) -> String {
        let (title, covered) =
            (clip(&harmless(borrowed.title()), 18), self.measures.total - borrowed.missing_weight);
        if covered == 0 {
            return format!("The code of {title} has no code word for anything here");
        }
        let missing = self.missing_share(borrowed);
        // A smaller size means nothing if some symbols were left out.
        if borrowed.cost < borrowed.own_cost && borrowed.missing_weight > 0 {
            return format!("The code of {title} cannot code {missing} of this input");
        }
        let each = |cost: Weight| rounded(cost as f64 / covered as f64, 2);
        let (unit, item) = (self.solution.unit(), self.solution.item());
        let compared = format!(
            "{} per {item}, own code {}",
            count(each(borrowed.cost), unit),
            each(borrowed.own_cost)
        );
        match borrowed.missing_weight {
            0 => format!("With the code of {title}: {compared}"),
            _ => format!("Code of {title}: {compared} · {missing} left out"),
        }
    }

    /// To figures, not places, since a few symbols in a novel are not 0.0% of it.
    fn missing_share(&self, borrowed: &BorrowedCode) -> String {
        format!("{}%", in_percent(borrowed.missing_weight, self.measures.total, 3))
    }

    pub(super) fn narration(&self) -> String {
        match (self.chosen, &self.borrowed) {
            (Some(symbol), Some(borrowed)) => self.of_borrowed_symbol(symbol, borrowed),
            (None, Some(borrowed)) => self.of_borrowed(borrowed),
            (Some(symbol), None) => self.of_symbol(symbol),
            (None, None) => self.of_whole(),
        }
    }

    fn of_whole(&self) -> String {
        let (source, item) = (self.source(), self.solution.item());
        if self.picture == ExploreView::Chart {
            return "Each mark is one or more symbols. On the dotted line, the code length equals \
                    the self-information, log(1/p). Above the line it is longer, and below it, \
                    shorter."
                .into();
        }
        let what = match &source.text {
            Some(text) => format!(
                "{}{} has {}, {}. Sizes are without a header.",
                clip(&harmless(&source.title), LONGEST_TITLE),
                if self.solution.input.end_marker().is_some() { " with EOF" } else { "" },
                count(text.len(), occurrence(source)),
                count(source.len(), &format!("distinct {item}"))
            ),
            None => format!("A table of {}.", count(source.len(), item)),
        };
        let next = match self.solution.building {
            _ if self.is_stand_in => {
                "An adaptive code keeps changing, so this is the plain Huffman code. Press 5 for \
                 the adaptive one."
            }
            Building::Given(_) => {
                "Press ↓ to choose a symbol, or 4 to read its code words off the tree."
            }
            _ => "Press ↓ to choose a symbol, or 1 to watch the code being built.",
        };
        format!("{what}\n{next}")
    }

    /// A word of the text needs quotes, or it would read as part of the sentence.
    fn name(&self, symbol: SymbolId) -> String {
        let source = self.source();
        if source.is_words() { quoted(&source.name(symbol)) } else { source.spoken(symbol) }
    }

    fn of_symbol(&self, symbol: SymbolId) -> String {
        let (solution, tree) = (&self.solution, self.solution.tree());
        let (name, unit) = (self.name(symbol), solution.unit());
        let (depth, code) = (tree.depth(symbol), clip(&tree.code(symbol), LONGEST_WORD));
        let bits = count(depth, unit);
        if !solution.weighted {
            return format!(
                "{name} is at depth {depth}, so its code word has {bits}. It is {code}."
            );
        }
        let word = format!("{bits}: {code}");
        let p = tree.weight(symbol) as f64 / self.measures.total as f64;
        let ideal = match tree.weight(symbol) {
            0 => format!("{name} has weight 0, so its code word is never used."),
            _ => format!(
                "{name} has p = {p}, so its self-information is log{}(1/p) = {}.",
                tree.arity(),
                count(rounded_unless_whole(self_information(solution, symbol), 2), unit),
                p = if p > 0.5 { rounded_unless_whole(p, 3) } else { significant(p, 3) }
            ),
        };
        let why = match (&solution.building, self.merge_that_took(symbol)) {
            _ if solution.is_limited() => {
                format!("Under the length limit, its code word has {word}.")
            }
            (Building::Merges(run), Some(index)) => format!(
                "Merge {} of {} takes it. It ends at depth {depth}, so its code word has {word}.",
                grouped(index + 1),
                grouped(run.merge_count())
            ),
            (Building::Merges(_), None) => {
                format!("But a code word cannot be empty, so it has {word}.")
            }
            (Building::Splits(_), _) => format!("After the splits, its code word has {word}."),
            (Building::Given(_), _) => format!("In the given code, its code word has {word}."),
        };
        format!("{ideal}\n{why}")
    }

    /// Counting from 0.
    pub(crate) fn merge_that_took(&self, symbol: SymbolId) -> Option<usize> {
        let run = self.solution.run().filter(|run| run.merge_count() > 0)?;
        Some(run.tree.parent(symbol)?.node - run.tree.leaves())
    }

    fn of_borrowed(&self, borrowed: &BorrowedCode) -> String {
        let extra = self.solution.compared(borrowed.cost.abs_diff(borrowed.own_cost));
        let more = percent(extra.amount as f64 / borrowed.own_cost.max(1) as f64);
        let cost = match borrowed.cost.cmp(&borrowed.own_cost) {
            std::cmp::Ordering::Greater => format!("the other code takes {extra} more ({more})"),
            std::cmp::Ordering::Equal => "both codes give the same size".into(),
            std::cmp::Ordering::Less => format!("the other code takes {extra} less ({more})"),
        };
        if borrowed.missing == 0 {
            return format!(
                "Every {} has a code word, and {cost}.\nPress ↓ to compare the symbols one by \
                 one.",
                self.solution.item()
            );
        }
        let effect = match borrowed.missing_weight {
            0 => "they have weight 0, so none is needed".into(),
            _ => format!("{} of the input cannot be coded at all", self.missing_share(borrowed)),
        };
        let lost = format!(
            "No code word for {} of the {}: {effect}.",
            grouped(borrowed.missing),
            count(self.source().len(), self.solution.item())
        );
        let excuse = if borrowed.cost < borrowed.own_cost && borrowed.is_own_optimal {
            ", but only because it leaves symbols out"
        } else {
            ""
        };
        if borrowed.missing == self.source().len() {
            return lost;
        }
        format!("{lost}\nFor the other symbols, {cost}{excuse}.")
    }

    fn of_borrowed_symbol(&self, symbol: SymbolId, borrowed: &BorrowedCode) -> String {
        let (name, title) = (self.name(symbol), clip(&harmless(borrowed.title()), LONGEST_TITLE));
        let Some(leaf) = borrowed.leaf(symbol) else {
            let place = match (self.source().is_bytes(), borrowed.solution.source.is_bytes()) {
                (true, false) => "among the characters of",
                (false, true) => "among the bytes of",
                _ => "in",
            };
            return format!(
                "{name} is not {place} {title}, so that code has no code word for it.\nA real \
                 encoder would need an escape: a code word that means \"a new symbol follows\"."
            );
        };
        let (ours, theirs) = (self.solution.tree(), borrowed.solution.tree());
        let share = |weight, total| in_percent(weight, total, 2);
        format!(
            "{name} is {}% of this input, and {}% of {title}.\nIts code word has {} here, and {} \
             in the other code: {}.",
            share(ours.weight(symbol), self.measures.total),
            share(theirs.weight(leaf), theirs.weight(theirs.root())),
            count(ours.depth(symbol), self.solution.unit()),
            theirs.depth(leaf),
            clip(&theirs.code(leaf), LONGEST_WORD)
        )
    }
}

/// To so many figures, or more if it would pass for the whole.
fn in_percent(part: Weight, whole: Weight, figures: usize) -> String {
    let share = 100.0 * part as f64 / whole as f64;
    match significant(share, figures) {
        all if all == "100" => rounded_unless_whole(share, 1),
        shown => shown,
    }
}

/// "5.2 → 2.91 KiB", from two sizes in bits.
fn in_bytes(before: f64, after: f64) -> String {
    let (mut bits_each, mut unit) = (8.0, "bytes");
    for larger in ["KiB", "MiB", "GiB"] {
        if before >= 1024.0 * bits_each {
            (bits_each, unit) = (1024.0 * bits_each, larger);
        }
    }
    format!("{} → {} {unit}", significant(before / bits_each, 3), significant(after / bits_each, 3))
}
