//! Is this code one that Huffman's algorithm could have built?

use itertools::Itertools;

use super::{Finding, FreeBranches, MOST_NAMED, Verdict};
use crate::huffman::prefix::{Clash, tree_of_codes, two_readings};
use crate::huffman::{Code, Convention, LeftBit, SymbolId, Tree, build, replay};
use crate::input::{CodeList, Result, Source};
use crate::practice::Mistake;
use crate::practice::mark::figures::size_in_words;
use crate::solution::{Cost, describe_clash};
use crate::support::monitor;
use crate::support::text::words::{count, list};

pub(crate) fn check_codes(source: &Source, given: &CodeList, arity: usize) -> Result<Finding> {
    let given = given.matched(source)?;
    let missing = given.iter().positions(Option::is_none).collect_vec();
    let codes = given.into_iter().flatten().collect_vec();
    if !missing.is_empty() {
        return Ok(incomplete(source, &missing, &codes, arity));
    }
    let tree = match tree_of_codes(&source.alphabet.weights, &codes, arity, LeftBit::Zero) {
        Ok(tree) => tree,
        Err(clash) => {
            let mut finding = not_prefix_free(source, &codes, clash);
            if is_huffman_code(source, &codes.iter().map(Code::reversed).collect_vec(), arity) {
                finding.explanation += " Reversing each code word would give a Huffman code: read \
                                        from the root down, not from the leaf up.";
                finding.mistake = Some(Mistake::LeafToRoot);
            }
            return Ok(finding);
        }
    };
    let best = build(&source.alphabet, Convention::default(), arity).tree;
    let size = size_in_words(Cost::of(source, &best));
    let finding = if replay(&source.alphabet, &tree, LeftBit::Zero).is_some() {
        let conventions = conventions_that_give(&codes, &tree, source);
        let which = match conventions.first() {
            Some(rule) => {
                format!("One rule that gives exactly this table: {}", rule.in_words(arity))
            }
            None => "No named convention gives exactly this table, but each of its ties and sides \
                     is a legal choice."
                .into(),
        };
        let explanation = format!("This is a Huffman code, and {size}. {which}");
        Finding::new(Verdict::Huffman(conventions), explanation)
    } else if tree.cost() == best.cost() {
        let explanation = format!(
            "This code is optimal: {size}, as with a Huffman code. But Huffman's algorithm cannot \
             build it, because its tree joins nodes that are never the lightest at the same time."
        );
        Finding::new(Verdict::Optimal, explanation)
    } else {
        let finding = suboptimal(source, &tree, &best).with_free(FreeBranches::of(&tree));
        return Ok(Finding { tree: Some(tree), ..finding });
    };
    // The free branches of an optimal code belong to dummies, so the explanation leaves them out.
    Ok(Finding { free: Some(FreeBranches::of(&tree)), tree: Some(tree), ..finding })
}

pub(crate) fn is_huffman_code(source: &Source, codes: &[Code], arity: usize) -> bool {
    tree_of_codes(&source.alphabet.weights, codes, arity, LeftBit::Zero)
        .is_ok_and(|tree| replay(&source.alphabet, &tree, LeftBit::Zero).is_some())
}

fn incomplete(source: &Source, missing: &[SymbolId], so_far: &[Code], arity: usize) -> Finding {
    let names = list(missing.iter().map(|&id| source.name(id)), missing.len(), MOST_NAMED, "and");
    let (mistake, why) = if missing.iter().all(|&id| source.is_space(id)) {
        (Some(Mistake::MissedSpaces), "A space is a symbol too: list it as space.")
    } else {
        (None, "Every symbol of the input needs one.")
    };
    let explanation = format!("There is no code word for {names}. {why}");
    let finding = Finding { mistake, ..Finding::new(Verdict::Incomplete, explanation) };
    match tree_of_codes(&vec![1; so_far.len()], so_far, arity, LeftBit::Zero) {
        Ok(tree) => finding.with_free(FreeBranches::of(&tree)),
        Err(_) => finding,
    }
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
            let [light, heavy] = [light, heavy].map(mention);
            format!("{heavy} is heavier than {light}, yet has the longer code word. ")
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
        list(lengths, differing.len(), MOST_NAMED, "and")
    );
    Finding {
        mistake: forgot_dummies.then_some(Mistake::ForgotDummies),
        ..Finding::new(Verdict::Suboptimal, explanation)
    }
}
