//! Marking a code word, an encoded message and a decoded one, against a tree.

use itertools::Itertools;

use super::homework::{Finding, Verdict, check_codes, is_huffman_code};
use crate::huffman::{Code, Kind, SymbolId, Tree};
use crate::input::{CodeList, Source};
use crate::practice::mistake::Diagnosis;
use crate::practice::{Fault, Marking, Mistake, parse};
use crate::solution::{ForestFigure, unit};
use crate::support::text::words::count;

/// Whether `given` is the right codes each read upwards, or with the digits exchanged.
fn misread(given: &Code, codes: &[Code], arity: usize) -> Option<Fault> {
    let is = |change: &dyn Fn(&Code) -> Code| codes.iter().map(change).join("") == **given;
    let swapped =
        if arity == 2 { "0 and 1 swapped" } else { "the edges numbered from the other side" };
    match (is(&Code::reversed), is(&|code| code.mirrored(arity))) {
        (true, true) => Some(Fault::wrong(format!(
            "{given} is what you get by reading from the leaf up, or with {swapped}.\nStart at \
             the root, and copy the label of each edge."
        ))),
        (true, false) => Some(Mistake::LeafToRoot.because(format!(
            "{given} is what you get by reading from the leaf up to the root.\nRead a code word \
             from the root down, as the decoder does."
        ))),
        (false, true) => Some(Mistake::SwappedBits.because(format!(
            "{given} has {swapped}.\nFollow the labels on the edges of this tree."
        ))),
        (false, false) => None,
    }
}

/// Any binary code that is as short as a Huffman code is right.
pub(crate) fn huffman_code(source: &Source, typed: &str) -> Marking {
    let codes = parse::whole_code(source, typed);
    // `check_codes` would also try every convention, which a question has no use for.
    if codes.as_ref().is_ok_and(|codes| is_huffman_code(source, codes, 2)) {
        return Ok("That is a Huffman code.".into());
    }
    let list = codes.map(|it| CodeList::of(source, it)).or_else(|_| parse::code_list(typed))?;
    let Finding { verdict, explanation, mistake, .. } = check_codes(source, &list, 2)?;
    match verdict {
        Verdict::Incomplete => Err(Fault::Unreadable(explanation)),
        _ if verdict.passes() => Ok(explanation),
        _ => Err(Fault::Wrong(Diagnosis { mistake, why: explanation })),
    }
}

pub(crate) fn code(source: &Source, tree: &Tree, symbol: SymbolId, typed: &str) -> Marking {
    let given = parse::code_word(source, symbol, typed, tree.arity())?;
    let (right, name) = (tree.code(symbol), source.name(symbol));
    if given == right {
        return Ok(format!("{name} = {right}."));
    }
    let figure = ForestFigure::new(source, tree, tree.arity());
    let reached = given.digits().try_fold(tree.root(), |node, digit| tree.child(node, digit));
    Err(misread(&given, &[right], tree.arity()).unwrap_or_else(|| match reached {
        Some(node) if tree.kind(node) == Kind::Internal => {
            let node = figure.mention(node);
            Mistake::InternalNodeCode.because(format!(
                "{given} stops at the internal node {node}.\nOnly leaves have code words: {given} \
                 would be a prefix of every one below it."
            ))
        }
        Some(leaf) => {
            Fault::wrong(format!("{given} leads to {}, not to {name}.", figure.name(leaf)))
        }
        None if tree.decode(&given).symbols.is_empty() => Fault::wrong(format!(
            "{given} is not a path in the tree: it takes a branch that is not there."
        )),
        None => Fault::wrong(format!("{given} is not a path in the tree: it goes on past a leaf.")),
    }))
}

/// `words` has one for each symbol. It need not be a prefix code, as a student's own may not be.
pub(crate) fn encoding(
    source: &Source,
    words: &[Code],
    arity: usize,
    message: &[SymbolId],
    typed: &str,
) -> Marking {
    let given = parse::bits(typed, arity)?;
    let codes = message.iter().map(|&symbol| words[symbol].clone()).collect_vec();
    if codes.iter().join("") == *given {
        return Ok(format!("{}: {}.", codes.iter().join(" "), count(given.len(), unit(arity))));
    }
    let is_entry = |item: &parse::NamedBits| {
        let symbol = item.name.as_ref().and_then(|name| parse::symbol_named(source, name));
        symbol.is_some_and(|symbol| words[symbol] == item.bits)
    };
    if parse::named_bits(typed, arity)?.iter().all(is_entry) {
        return Err(Fault::Retry(
            "Those code words are right. Give one for each symbol of the message, in order.".into(),
        ));
    }
    if let Some(fault) = misread(&given, &codes, arity) {
        return Err(fault);
    }
    let mut rest = &*given;
    for (place, (&symbol, code)) in (1..).zip(message.iter().zip(&codes)) {
        let name = source.name(symbol);
        rest = rest.strip_prefix(&**code).ok_or_else(|| match rest {
            "" => Fault::wrong(format!("It ends too soon: symbol {place}, {name}, is missing.")),
            _ => Fault::wrong(format!(
                "It goes wrong at symbol {place}: {} is not the code word of {name}.",
                &rest[..rest.len().min(code.len())]
            )),
        })?;
    }
    Err(Fault::wrong(format!("The whole message is there, but then {rest} follows it.")))
}

/// What comes out if, after each leaf, the walk goes on from that leaf's parent.
pub(crate) fn decode_without_returning(tree: &Tree, bits: &Code) -> Vec<SymbolId> {
    let (mut symbols, mut node) = (Vec::new(), tree.root());
    for digit in bits.digits() {
        match tree.follow(node, digit) {
            Some(leaf) if tree.kind(leaf) == Kind::Symbol => symbols.push(leaf),
            Some(inner) => node = inner,
            None => break,
        }
    }
    symbols
}

pub(crate) fn decoding(source: &Source, tree: &Tree, message: &[SymbolId], typed: &str) -> Marking {
    let readings = parse::messages(source, typed)?;
    let cut = |symbols: &[SymbolId]| symbols.iter().map(|&symbol| tree.code(symbol)).join(" ");
    // Names such as "1" and "11" can run together, so it is the letters that must agree.
    let letters =
        |symbols: &[SymbolId]| symbols.iter().map(|&symbol| source.literal(symbol)).join("");
    if readings.iter().any(|reading| letters(reading) == letters(message)) {
        let shown = source.show_message(message.iter().copied());
        return Ok(format!("{} is {shown}.", cut(message)));
    }
    let (given, bits) = (&readings[0], tree.encode(message.iter().copied()));
    let unit = unit(tree.arity());
    let agreed = given.iter().zip(message).take_while(|(a, b)| a == b).count();
    let rest = tree.encode(message[agreed..].iter().copied());
    Err(if agreed == given.len() {
        Mistake::BitsLeftOver.because(format!(
            "That is right so far, but it uses only {}.\n{rest} is left over: keep going until \
             every {unit} is used.",
            cut(given)
        ))
    } else if agreed == message.len() {
        let symbols = count(agreed, "symbol");
        Fault::wrong(format!("The {unit}s are used up after {symbols}, but your answer goes on."))
    } else if *given == decode_without_returning(tree, &bits) {
        let last = source.name(message[agreed.saturating_sub(1)]);
        Mistake::NotBackToRoot.because(format!(
            "After {last} you went on from where you were in the tree.\nEvery code word starts at \
             the root: go back there, and read {rest}."
        ))
    } else if *given == tree.decode(&bits.mirrored(tree.arity())).symbols {
        Mistake::SwappedBits.because(format!(
            "That is how {bits} decodes if the labels of the edges are swapped.\nFollow the \
             labels on this tree."
        ))
    } else {
        let wrong = source.name(given[agreed]);
        Fault::wrong(format!(
            "Symbol {} cannot be {wrong}: its code word is {}, but what is left to decode there is \
             {rest}.",
            agreed + 1,
            tree.code(given[agreed])
        ))
    })
}
