//! A worked solution with one mistake in it, to be found.

use itertools::Itertools;

use super::{AnswerForm, Part, Question};
use crate::huffman::Weight;
use crate::practice::{Fault, Level, Random, parse};

#[derive(Clone, Copy, PartialEq)]
enum Planted {
    Pick,
    Sum,
    Total,
}

pub(super) fn find_the_error(random: &mut Random, level: Level) -> Question {
    let planted = random.pick(&[Planted::Pick, Planted::Pick, Planted::Sum, Planted::Total]);
    let (source, lines, wrong, why) = random.until(|random| {
        let source = level.counts(random);
        let at = random.roll(0..=source.len() - 3);
        let mut queue = (0..source.len())
            .map(|id| (source.alphabet.weights[id], source.name(id)))
            .collect_vec();
        let (mut lines, mut sums, mut why) = (Vec::new(), Vec::new(), String::new());
        while queue.len() > 1 {
            queue.sort_by_key(|node| node.0);
            let here = |kind| planted == kind && lines.len() == at;
            if here(Planted::Pick) {
                // Passing over an equal weight would be no error.
                why = (queue[1].0 < queue[2].0).then(|| {
                    format!(
                        "{} ({}) is lighter than {} ({}), but was skipped.",
                        queue[1].1, queue[1].0, queue[2].1, queue[2].0
                    )
                })?;
                queue.swap(1, 2);
            }
            let ((a, first), (b, second)) = (queue.remove(0), queue.remove(0));
            let sum = a + b + Weight::from(here(Planted::Sum));
            if here(Planted::Sum) {
                why = format!("{a} + {b} is {}, not {sum}.", a + b);
            }
            lines.push(format!(
                "Merge {first} ({a}) and {second} ({b}) into {first}{second} ({sum})."
            ));
            sums.push(sum);
            queue.push((sum, first + &second));
        }
        if planted == Planted::Total {
            why = format!(
                "The sum leaves out the root, {}. Every merge adds its weight.",
                sums.pop()?
            );
        }
        lines.push(format!(
            "The message takes {} = {} bits.",
            sums.iter().join(" + "),
            sums.iter().sum::<Weight>()
        ));
        let wrong = if planted == Planted::Total { lines.len() } else { at + 1 };
        Some((source, lines, wrong, why))
    });

    let steps = vec![
        format!("Line {wrong}: {why}"),
        "Every other line follows correctly from the lines before it.".into(),
    ];
    let last = lines.len() as u128;
    let marker = move |typed: &str| match parse::line_number(typed)? {
        given if given == wrong as u128 => Ok(why.clone()),
        given if (1..=last).contains(&given) => {
            Err(Fault::wrong(format!("Line {given} follows correctly from the lines before it.")))
        }
        _ => Err(Fault::unreadable(format!("Type a line number from 1 to {last}."))),
    };
    let part = Part::new(AnswerForm::LineNumber, wrong, steps, marker).hinting(
        "For each merge, ask whether those were the two lightest nodes then, and check the sum.",
        "The total must add the weight of every merged node.",
    );
    let question =
        Question::new("This Huffman solution has one mistake. Which line is it in?", part)
            .solved_by_building(&source)
            .of_variety(planted as usize);
    Question {
        lines: (1..).zip(lines).map(|(number, line)| format!("{number}. {line}")).collect(),
        ..question
    }
}
