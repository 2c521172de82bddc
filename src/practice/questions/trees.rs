//! Questions that show a tree, or write one as a string.

use itertools::Itertools;

use super::codes::{decoding_part, encoding_part};
use super::sources::{self, DEEPEST_DRAWN, Phrase};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, Shows};
use crate::huffman::traversal::TourStep;
use crate::huffman::{
    Alphabet, Choice, Code, Convention, Side, Symbol, SymbolId, Tree, Weight, build,
};
use crate::input::Source;
use crate::practice::mark::Precision;
use crate::practice::mark::Quantity;
use crate::practice::mark::tree_strings::{mark_string, written};
use crate::practice::mark::{coding, figures};
use crate::practice::{Fault, Level, Marking, Mistake, Random, parse, problem};
use crate::solution::tree_string::Form;

pub(super) const ASCII: Weight = 7;
pub(super) const READ_DOWN: &str =
    "A code word is the bits on the edges from the root down to the leaf.";

const THOSE_ARE_THE_WORDS: &str = "Those are the code words.";

/// A Huffman tree with the lighter nodes on either side, so that it has to be read.
pub(super) fn either_way(random: &mut Random, source: &Source) -> Tree {
    let lighter = random.pick(&[Side::Left, Side::Right]);
    build(&source.alphabet, Convention { lighter, ..Convention::default() }, 2).tree
}

/// Asks for every code word of a tree.
fn listing_part(source: &Source, tree: &Tree, mut steps: Vec<String>) -> Part {
    let list = |change: fn(&Code) -> Code| {
        let entry = |id| format!("{}={}", source.name(id), change(&tree.code(id)));
        (0..source.len()).map(entry).join(" ")
    };
    let (answer, wrong) =
        (list(Code::clone), [list(Code::reversed), list(|code| code.mirrored(2))]);
    steps.push(format!("{READ_DOWN} That gives {answer}."));
    let (form, source, tree) = (AnswerForm::code_for(source), source.clone(), tree.clone());
    let marker = move |typed: &str| {
        let is_bare = !typed.contains(char::is_alphabetic);
        if is_bare {
            return mark_unnamed(&source, &tree, &parse::code_list(typed)?.values());
        }
        let given = parse::whole_code(&source, typed)?;
        let faults = (0..source.len())
            .filter_map(|id| coding::code(&source, &tree, id, &given[id]).err())
            .collect_vec();
        let named = faults.iter().find(|fault| fault.mistake().is_some());
        named.or(faults.first()).map_or(Ok(THOSE_ARE_THE_WORDS.into()), |it| Err(it.clone()))
    };
    Part::new(form, answer, steps, marker).mistaken_for(wrong)
}

/// Only a tree is shown, so there is no table whose order the code words could follow.
fn mark_unnamed(source: &Source, tree: &Tree, given: &[Code]) -> Marking {
    let from_the_left = tree.symbols_under(tree.root()).collect_vec();
    let alphabetical = (0..source.len()).sorted_by_key(|&id| source.literal(id)).collect_vec();
    let is_right =
        |order: Vec<SymbolId>| order.into_iter().map(|id| tree.code(id)).collect_vec() == given;
    if is_right(from_the_left) || is_right(alphabetical) {
        Ok(THOSE_ARE_THE_WORDS.into())
    } else {
        Err(Fault::Retry("Say which symbol each code word is for.".into()))
    }
}

pub(super) fn read_tree(random: &mut Random, level: Level) -> Question {
    let phrase = Phrase::draw(random, level);
    let (source, word) = (&phrase.source, &phrase.word);
    let (tree, variety) = (either_way(random, source), random.roll(0..=2));
    let (prompt, part) = match variety {
        0 => (
            format!("Encode {} with this Huffman tree.", phrase.shown_word()),
            encoding_part(source, &tree, word),
        ),
        1 => (
            format!("Decode {} with this Huffman tree.", tree.encode(word.iter().copied())),
            decoding_part(source, &tree, word),
        ),
        _ => (
            "Give the code word of each symbol in this Huffman tree.".into(),
            listing_part(source, &tree, Vec::new())
                .illustrated(Illustration::of_code(source, tree.codes(), Shows::CodeWords))
                .hinting(READ_DOWN, format!("{} is {}.", source.name(0), tree.code(0))),
        ),
    };
    Question::new(prompt, part).drawing(Diagram::bare(source, &tree)).of_variety(variety)
}

pub(super) fn tree_from_code(random: &mut Random, level: Level) -> Question {
    let (source, tree) = small_tree(random, [5, 6, 8][level as usize]);
    let order = tree.symbols_under(tree.root()).collect_vec();
    let number = |id| order.iter().position(|&leaf| leaf == id).unwrap_or(0) as u8 + b'1';
    let symbols = (0..source.len()).map(|id| Symbol::from(char::from(number(id)))).collect();
    let blank = problem::table(Alphabet { symbols, ..source.alphabet.clone() });
    let path = |(leaf, &id): (usize, &SymbolId)| {
        format!(
            "The path to leaf {leaf} is {}, the code word of {}.",
            tree.code(id),
            source.name(id)
        )
    };
    let steps = (1..).zip(&order).map(path).collect();
    let names = order.iter().map(|&id| source.name(id)).collect_vec();
    let (own, codes, right) = (source.clone(), tree.codes(), order.clone());
    let marker = move |typed: &str| {
        let given = parse::leaves(&own, typed)?;
        match (1..).zip(given.iter().zip(&right)).find(|(_, (given, right))| given != right) {
            None => Ok("Each symbol is on its leaf.".into()),
            Some(_) if given.iter().rev().eq(&right) => Err(Mistake::SwappedBits
                .because("That is the mirror image. In this tree, 0 goes left and 1 goes right.")),
            Some((leaf, (&id, _))) => Err(Fault::wrong(format!(
                "The code word of {} is {}, and that path does not lead to leaf {leaf}.",
                own.name(id),
                codes[id]
            ))),
        }
    };
    let part = Part::new(AnswerForm::Leaves, names.join(" "), steps, marker)
        .drawing(Diagram::bare(&source, &tree))
        .illustrated(Illustration::of_code(&source, tree.codes(), Shows::CodeWords))
        .mistaken_for([
            names.iter().rev().join(" "),
            (0..source.len()).map(|id| source.name(id)).join(" "),
        ])
        .hinting(READ_DOWN, format!("The path to leaf 1 is {}.", tree.code(order[0])));
    let prompt = format!(
        "This is the tree of the code {}. Which symbol belongs on each numbered leaf?",
        working::code_list(&source, &tree)
    );
    Question::new(prompt, part).drawing(Diagram::bare(&blank, &tree))
}

/// A Huffman tree on a real alphabet, low enough to be drawn.
fn small_tree(random: &mut Random, symbols: usize) -> (Source, Tree) {
    let source = random.until(|random| {
        let source = sources::counts(random, symbols, 12);
        (solve(&source).tree.longest() <= DEEPEST_DRAWN).then_some(source)
    });
    let (source, _) = sources::on_real_alphabet(random, source);
    let tree = either_way(random, &source);
    (source, tree)
}

pub(super) fn ascii_size(source: &Source) -> String {
    let length = source.alphabet.total();
    format!("In ASCII: {length} characters × {ASCII} = {} bits.", length * ASCII)
}

pub(super) fn eight_bits() -> Fault {
    Mistake::WrongBaseline.because("That uses 8 bits per character. In this question ASCII has 7.")
}

/// The bits that `tree` saves on ASCII.
pub(super) fn saved_part(source: &Source, tree: &Tree, mut steps: Vec<String>) -> Part {
    let (length, after) = (source.alphabet.total(), tree.cost());
    let (before, lengths) = (length * ASCII, tree.lengths().iter().sum::<usize>() as Weight);
    steps.extend([ascii_size(source), format!("Saved: {before} − {after} = {}.", before - after)]);
    let once = "That counts each code word once. Multiply its length by its frequency.";
    let quantity = Quantity::whole(before - after)
        .wrong((8 * length - after) as f64, eight_bits())
        .wrong(
            after as f64,
            Fault::wrong("That is the coded size. Subtract it from the size in ASCII."),
        )
        .wrong(
            before as f64,
            Fault::wrong("That is the size in ASCII. Subtract the coded size from it."),
        )
        .wrong((before - lengths) as f64, Mistake::UnweightedLengths.because(once));
    Part::figure(quantity, steps).hinting(
        "Find two sizes: 7 bits for every character, and the sum of frequency × code length.",
        format!("There are {length} characters. The saving is one size minus the other."),
    )
}

fn ratio_part(source: &Source, tree: &Tree, mut steps: Vec<String>) -> Part {
    const FORM: Precision = Precision::Places(2);
    let (length, after) = (source.alphabet.total() as f64, tree.cost() as f64);
    let before = length * ASCII as f64;
    steps.push(ascii_size(source));
    steps.push(format!("Ratio: {before} ÷ {after} gives {}.", FORM.show(before / after)));
    let right = figures::average_of(source, tree).then(|average| ASCII as f64 / average);
    let quantity = Quantity::new(right, FORM)
        .wrong(8.0 * length / after, eight_bits())
        .wrong(after / before, Fault::wrong("That is upside down: the size in ASCII goes on top."))
        .wrong(before - after, Fault::wrong("That is the number of bits saved. Divide instead."));
    Part::figure(quantity, steps).hinting(
        format!("In ASCII, each of the {length} characters takes 7 bits."),
        "With the code, the size is the sum of frequency × code length.",
    )
}

pub(super) fn bits_saved(random: &mut Random, level: Level) -> Question {
    let Phrase { text, source, .. } = Phrase::draw(random, level);
    let (tree, is_ratio) = (either_way(random, &source), random.roll(0..=2) == 0);
    let steps = vec![working::lengths(&source, &tree), working::cost(&source, &tree)];
    let (asked, part) = if is_ratio {
        let asked = "What is the compression ratio: its size in 7-bit ASCII ÷ its coded size, to 2 \
                     decimal places?";
        (asked, ratio_part(&source, &tree, steps))
    } else {
        (
            "How many bits does that save, compared with 7-bit ASCII?",
            saved_part(&source, &tree, steps),
        )
    };
    let part = part.illustrated(Illustration::of_weighted_tree(&source, &tree));
    let diagram = Diagram::weighted(&source, &tree);
    let question = if random.flip() {
        let prompt = format!("\"{text}\" is coded with this Huffman tree. {asked}");
        Question { source: Some(source), ..Question::new(prompt, part).drawing(diagram) }
    } else {
        let prompt = format!("\"{text}\" is coded with this Huffman code. {asked}");
        let question = Question::new(prompt, part.drawing(diagram));
        question.about(&source).showing(&source, "Code word", tree.codes())
    };
    question.of_variety(is_ratio.into())
}

pub(super) fn rule(form: Form) -> &'static str {
    match form {
        Form::Brackets => "an internal node is (left,right), and a leaf is its symbol",
        Form::Preorder => {
            "0 for an internal node and then its children; 1 and its symbol for a leaf"
        }
        Form::Postorder => "an internal node's children and then 0; 1 and its symbol for a leaf",
        Form::Shape => {
            "in preorder, 1 for an internal node and 0 for a leaf; then the leaves from the left"
        }
    }
}

fn leaf_string(source: &Source, leaf: SymbolId, form: Form) -> String {
    match form {
        Form::Brackets => source.name(leaf),
        Form::Preorder | Form::Postorder => format!("1{}", source.name(leaf)),
        Form::Shape => "0".into(),
    }
}

/// The string of each internal node, from the bottom up, with the shape's leaves left for last.
fn assembly(source: &Source, tree: &Tree, form: Form) -> Vec<String> {
    let mut strings = (0..source.len()).map(|id| leaf_string(source, id, form)).collect_vec();
    let mut steps = Vec::new();
    for node in source.len()..tree.len() {
        let [left, right] = [0, 1].map(|side| &strings[tree.children(node)[side].node]);
        let string = match form {
            Form::Brackets => format!("({left},{right})"),
            Form::Preorder => format!("0{left}{right}"),
            Form::Postorder => format!("{left}{right}0"),
            Form::Shape => format!("1{left}{right}"),
        };
        let leaves = tree.symbols_under(node).map(|id| source.name(id)).join("");
        steps.push(format!("The node over {leaves} joins {left} and {right}: {string}"));
        strings.push(string);
    }
    steps
}

/// The string from left to right, with the node that each piece of it stands for.
fn walk(source: &Source, tree: &Tree, form: Form) -> Illustration {
    const NODE: &str = "stands for this internal node";
    let (mut so_far, mut steps) = (String::new(), Vec::new());
    for step in tree.tour() {
        let (node, piece, meaning) = match (step, form) {
            (TourStep::Enter(node), Form::Brackets) => (node, "(".into(), "opens this subtree"),
            (TourStep::Leave(node), Form::Brackets) => (node, ")".into(), "closes this subtree"),
            (TourStep::Enter(node), Form::Preorder) => (node, "0".into(), NODE),
            (TourStep::Leave(node), Form::Postorder) => (node, "0".into(), NODE),
            (TourStep::Enter(node), Form::Shape) => (node, "1".into(), NODE),
            (TourStep::Leaf(leaf), _) => (leaf, leaf_string(source, leaf, form), "is this leaf"),
            _ => continue,
        };
        let starts_right_child = piece != ")" && so_far.ends_with(|c| c != '(');
        if form == Form::Brackets && starts_right_child {
            so_far.push(',');
        }
        so_far += &piece;
        steps.push((node, format!("\"{piece}\" {meaning}. The string so far is {so_far}")));
    }
    if form == Form::Shape {
        let leaves = tree.symbols_under(tree.root()).map(|id| source.name(id)).join("");
        let last = format!("The symbols of the leaves follow, from the left: {so_far} {leaves}");
        steps.push((tree.root(), last));
    }
    Illustration::Nodes { diagram: Diagram::bare(source, tree), steps }
}

pub(super) fn string_part(source: &Source, tree: &Tree, form: Form) -> Part {
    let answer = written(source, tree, form).unwrap_or_default();
    let other = if form == Form::Preorder { Form::Postorder } else { Form::Preorder };
    let (wrong, steps) = (written(source, tree, other), assembly(source, tree, form));
    let (diagram, walk) = (Diagram::bare(source, tree), walk(source, tree, form));
    let (source, tree) = (source.clone(), tree.clone());
    let marker = move |typed: &str| {
        mark_string(&source, &tree, form, typed).unwrap_or_else(|| Err(Fault::unanswered()))
    };
    let example = match form {
        Form::Brackets => "(X,(Y,Z))",
        Form::Preorder => "01X01Y1Z",
        Form::Postorder => "1X1Y1Z00",
        Form::Shape => "10100 XYZ",
    };
    Part::new(AnswerForm::TreeString, answer, steps, marker)
        .drawing(diagram)
        .illustrated(walk)
        .mistaken_for(wrong)
        .hinting(
            "Write the whole left subtree of a node before its right subtree.",
            format!("The tree with X=0, Y=10 and Z=11 is written {example}."),
        )
}

pub(super) fn tree_string(random: &mut Random, level: Level) -> Question {
    let (source, tree) = small_tree(random, [4, 5, 7][level as usize]);
    let form = random.pick(match level {
        Level::Easy => &[Form::Brackets, Form::Preorder][..],
        Level::Medium => &[Form::Preorder, Form::Postorder],
        Level::Hard => &[Form::Preorder, Form::Postorder, Form::Shape],
    });
    let (how, diagram) =
        (format!("{} form: {}", form.name(), rule(form)), Diagram::bare(&source, &tree));
    if random.flip() {
        let mut part = string_part(&source, &tree, form);
        part.tree = None;
        let question = Question::new(format!("Write this tree in {how}."), part);
        return question.drawing(diagram).of_variety(form as usize);
    }
    let prompt = format!(
        "{} is a tree in {how}. Rebuild it, and give each symbol's code word. Left is 0.",
        written(&source, &tree, form).unwrap_or_default()
    );
    let first = match form {
        Form::Brackets => {
            "The outermost brackets are the root, and their comma separates its two subtrees."
        }
        Form::Postorder => "Keep a stack. Push each leaf, and at each 0 join the top two.",
        _ => {
            "Start at the root. After a leaf, go back to the nearest node that has no right child \
             yet."
        }
    };
    let leftmost = tree.symbols_under(tree.root()).next().unwrap_or(0);
    let second =
        format!("{} is the leftmost leaf, at {}.", source.name(leftmost), tree.code(leftmost));
    let part = listing_part(&source, &tree, assembly(&source, &tree, form))
        .illustrated(walk(&source, &tree, form));
    Question::new(prompt, part.drawing(diagram).hinting(first, second))
        .of_variety(Form::ALL.len() + form as usize)
}
