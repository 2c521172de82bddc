use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::seeded;

fn rules() -> impl Strategy<Value = Rule> {
    prop::sample::select(vec![Rule::Fgk, Rule::Vitter])
}

fn a_to_z() -> FixedCode {
    FixedCode::Letters(('a'..='z').collect())
}

fn encode(mut coder: Coder, text: &str) -> Code {
    text.chars()
        .flat_map(|symbol| coder.send(symbol).unwrap().bits().digits().collect::<Vec<_>>())
        .collect()
}

#[test]
fn a_to_t_take_five_bits_and_u_to_z_take_four() {
    let words = ['a', 't', 'u', 'z'].map(|letter| a_to_z().code_word(letter).unwrap().to_string());
    assert_eq!(words, ["00000", "10011", "1010", "1111"]);
}

#[test]
fn bits_that_stop_inside_a_new_symbol_are_reported() {
    let decoded =
        Coder::new(Rule::Fgk, FixedCode::Utf8).decode(&Code::parse("01100001 0 011", 2).unwrap());
    assert_eq!(decoded, Decoded { symbols: vec!['a'], stuck: Some(DecodeError::MidCode(8..12)) });
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_decoder_stays_in_step(
        text in "[a-eé漢😀]{0,60}",
        letters in "[a-z]{0,60}",
        rule in rules(),
    ) {
        for (text, fixed_code) in [(text, FixedCode::Utf8), (letters, a_to_z())] {
            let coder = Coder::new(rule, fixed_code);
            let bits = encode(coder.clone(), &text);
            prop_assert_eq!(
                coder.decode(&bits),
                Decoded { symbols: text.chars().collect(), stuck: None }
            );
        }
    }

    #[test]
    fn the_invariants_hold_after_every_symbol(text in "([a-c]{1,4}|[a-p]){1,60}", rule in rules()) {
        let mut coder = Coder::new(rule, FixedCode::Utf8);
        for (index, symbol) in text.char_indices() {
            coder.send(symbol);
            let tree = &coder.tree;
            for slot in 0..tree.len() {
                let expected = match tree.content(slot) {
                    Content::Nyt => 0,
                    Content::Leaf(leaf) => text[..=index].matches(leaf).count() as u64,
                    Content::Internal([left, right]) => {
                        prop_assert!(slot < right && right + 1 == left);
                        tree.weight(left) + tree.weight(right)
                    }
                };
                prop_assert_eq!(tree.weight(slot), expected);
            }
            for slot in 1..tree.len() {
                prop_assert!(tree.weight(slot - 1) >= tree.weight(slot));
                if rule == Rule::Vitter {
                    let rank = |slot| (tree.weight(slot), tree.is_internal(slot));
                    prop_assert!(rank(slot - 1) >= rank(slot));
                    // Vitter numbers the nodes level by level, from left to right.
                    let (upper, lower) = (tree.path(slot - 1), tree.path(slot));
                    prop_assert!(
                        upper.len() < lower.len() || upper.len() == lower.len() && upper > lower
                    );
                }
            }
        }
    }
}
