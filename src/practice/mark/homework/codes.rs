//! Is this code one that Huffman's algorithm could have built?

use itertools::Itertools;

use super::{Finding, FreeBranches, Verdict};
use crate::huffman::prefix::{Clash, tree_of_codes, two_readings};
use crate::huffman::{Code, Convention, LeftBit, Tree, build, replay};
use crate::input::{CodeList, Result, Source};
use crate::practice::Mistake;
use crate::practice::mark::figures::size_in_words;
use crate::solution::{Cost, describe_clash};
use crate::support::monitor;
use crate::support::text::words::{count, list};

pub(crate) fn check_codes(source: &Source, given: &CodeList, arity: usize) -> Result<Finding> {
    let given = given.matched(source)?;
    let missing = given.iter().positions(Option::is_none).collect_vec();
    if !missing.is_empty() {
        let names = list(missing.iter().map(|&id| source.name(id)), missing.len(), 8, "and");
        let only_space = missing.iter().all(|&id| source.is_space(id));
        let why = if only_space {
            "A space is a symbol too: list it as space."
        } else {
            "Every symbol of the input needs one."
        };
        let finding = Finding {
            mistake: only_space.then_some(Mistake::MissedSpaces),
            ..Finding::new(Verdict::Incomplete, format!("There is no code word for {names}. {why}"))
        };
        let so_far = given.into_iter().flatten().collect_vec();
        return Ok(match tree_of_codes(&vec![1; so_far.len()], &so_far, arity, LeftBit::Zero) {
            Ok(tree) => finding.with_free(FreeBranches::of(&tree)),
            Err(_) => finding,
        });
    }

    let codes = given.into_iter().flatten().collect_vec();
    let tree_of =
        |codes: &[Code]| tree_of_codes(&source.alphabet.weights, codes, arity, LeftBit::Zero);
    let is_huffman = |tree: &Tree| replay(&source.alphabet, tree, LeftBit::Zero).is_some();
    let best = build(&source.alphabet, Convention::default(), arity).tree;
    let size = size_in_words(Cost::of(source, &best));
    let tree = tree_of(&codes);
    let finding = match &tree {
        Err(clash) => {
            let mut finding = not_prefix_free(source, &codes, *clash);
            if tree_of(&codes.iter().map(Code::reversed).collect_vec())
                .is_ok_and(|tree| is_huffman(&tree))
            {
                finding.explanation += " Reversing each code word would give a Huffman code: read \
                                        from the root down, not from the leaf up.";
                finding.mistake = Some(Mistake::LeafToRoot);
            }
            finding
        }
        Ok(tree) if is_huffman(tree) => {
            let conventions = conventions_that_give(&codes, tree, source);
            let which = match conventions.first() {
                Some(first) => {
                    format!("One rule that gives exactly this table: {}", first.in_words(arity))
                }
                None => "No named convention gives exactly this table, but each of its ties and \
                         sides is a legal choice."
                    .into(),
            };
            Finding::new(
                Verdict::Huffman(conventions),
                format!("This is a Huffman code, and {size}. {which}"),
            )
        }
        Ok(tree) if tree.cost() == best.cost() => Finding::new(
            Verdict::Optimal,
            format!(
                "This code is optimal: {size}, as with a Huffman code. But Huffman's algorithm \
                 cannot build it, because its tree joins nodes that are never the lightest at the \
                 same time."
            ),
        ),
        Ok(tree) => suboptimal(source, tree, &best),
    };
    let Ok(tree) = tree else { return Ok(finding) };
    let free = FreeBranches::of(&tree);
    // In a code that costs the least, what is free belongs to dummies and is not worth a word.
    let finding = match finding.verdict {
        Verdict::Suboptimal => finding.with_free(free),
        _ => Finding { free: Some(free), ..finding },
    };
    Ok(Finding { tree: Some(tree), ..finding })
}

fn conventions_that_give(codes: &[Code], tree: &Tree, source: &Source) -> Vec<Convention> {
    let (all, mut fitting) = (Convention::all().collect_vec(), Vec::new());
    for (done, &convention) in all.iter().enumerate() {
        monitor::report("Trying each convention", done, all.len());
        let built = build(&source.alphabet, convention, tree.arity()).tree;
        if built.lengths() == tree.lengths() && built.codes() == codes {
            fitting.push(convention);
        }
    }
    fitting
}

pub(super) fn not_prefix_free(source: &Source, codes: &[Code], clash: Clash) -> Finding {
    let readings = two_readings(codes);
    let consequence = match &readings {
        Some([first, second]) => {
            let bits = first.iter().map(|&id| &codes[id]).join("");
            let [first, second] =
                [first, second].map(|reading| reading.iter().map(|&id| source.name(id)).join(" "));
            format!(
                "It is not uniquely decodable: {bits} reads as \"{first}\" and as \"{second}\"."
            )
        }
        None => "It is still uniquely decodable (by the Sardinas–Patterson test), but a decoder \
                 has to look ahead."
            .into(),
    };
    Finding::new(
        Verdict::NotPrefixFree { uniquely_decodable: readings.is_none() },
        format!("{}. {consequence}", describe_clash(source, codes, clash)),
    )
}

fn suboptimal(source: &Source, tree: &Tree, best: &Tree) -> Finding {
    let (arity, cost, least) = (tree.arity(), Cost::of(source, tree), Cost::of(source, best));
    let forgot_dummies = source.len() > arity
        && best.dummies() > 0
        && tree.children(tree.root()).len() == arity - best.dummies();
    let lone_branch = (tree.leaves()..tree.len())
        .find(|&node| tree.children(node).len() == 1 && tree.weight(node) > 0);
    let by_weight =
        (0..source.len()).sorted_by_key(|&id| (tree.weight(id), std::cmp::Reverse(tree.depth(id))));
    let inverted =
        by_weight.tuple_windows().find(|&(light, heavy)| tree.depth(heavy) > tree.depth(light));
    let mention = |id| format!("{} ({})", source.name(id), source.show(tree.weight(id)));

    let place = match (lone_branch, inverted) {
        _ if forgot_dummies => format!(
            "The root has an unused branch, as it does when the dummies are forgotten: this tree \
             needs {} of weight 0. ",
            count(best.dummies(), "dummy")
        ),
        (Some(node), _) if source.len() > 1 => format!(
            "A node on the way to {} has only one child, so each code word below it could be \
             shorter. ",
            tree.code(tree.children(node)[0].node)
        ),
        (_, Some((light, heavy))) => {
            format!(
                "{} is heavier than {}, yet has the longer code word. ",
                mention(heavy),
                mention(light)
            )
        }
        _ => String::new(),
    };
    let differing = (0..source.len()).filter(|&id| tree.depth(id) != best.depth(id)).collect_vec();
    let lengths = differing
        .iter()
        .map(|&id| format!("{} {} (not {})", source.name(id), best.depth(id), tree.depth(id)));
    let explanation = format!(
        "This is a prefix code, but it wastes {}: {}, compared with {} for a Huffman code. \
         {place}One Huffman code has the code lengths {}.",
        cost.with(cost.amount - least.amount),
        size_in_words(cost),
        least.number(),
        list(lengths, differing.len(), 8, "and")
    );
    Finding {
        mistake: forgot_dummies.then_some(Mistake::ForgotDummies),
        ..Finding::new(Verdict::Suboptimal, explanation)
    }
}
