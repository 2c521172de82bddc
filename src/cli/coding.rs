//! `encode` and `decode`.

use std::io::{Read, Write};

use itertools::Either;

use super::flags::ProblemFlags;
use super::output::{Failure, Output};
use super::problem::GivenInput;
use crate::huffman::{Code, DecodeError, Decoded};
use crate::input::{Error, MAX_TEXT_BYTES, Origin};
use crate::solution::{Solution, StaticSolution, read_bits, unit};
use crate::support::text::clip;
use crate::support::text::words::{count, grouped};
use crate::tui::config::Places;

/// An error shows this many of the digits that could not be decoded.
const MOST_DIGITS_SHOWN: usize = 60;

pub(super) fn encode(
    work: &ProblemFlags,
    message: Option<&str>,
    places: &Places,
    out: &mut Output,
) -> Result<(), Failure> {
    // Adaptive coding learns from the message itself, so that is all the input it needs.
    let stands_alone = message.filter(|_| work.variant.method.rule().is_some());
    let mut problem = GivenInput::of(work, places, out.charset(), stands_alone.is_none())?;
    if let (None, Some(message)) = (&problem.source, stands_alone) {
        problem.source = Some(Origin::text(message).load(&problem.reading)?.into());
    }
    match problem.solve(out)? {
        Solution::Static(solution) => {
            let symbols = match (message, &solution.source.text) {
                (Some(message), _) => Either::Left(solution.read_message(message)?.into_iter()),
                (None, Some(text)) => Either::Right(text.iter()),
                (None, None) => {
                    let cause = "a table has no text of its own; give one with --message";
                    return Err(Error::new(cause).into());
                }
            };
            let mut codes = vec![None; solution.source.len()];
            for symbol in symbols {
                let code = codes[symbol].get_or_insert_with(|| solution.tree().code(symbol));
                out.write_all(code.as_bytes())?;
            }
        }
        Solution::Adaptive(solution) => {
            let symbols = match message {
                Some(message) => Either::Left(solution.read_message(message)?.into_iter()),
                None => Either::Right(solution.text()),
            };
            let mut coder = solution.coder.clone();
            for word in symbols.filter_map(|symbol| coder.send(symbol)) {
                out.write_all(word.bits().as_bytes())?;
            }
        }
    }
    Ok(writeln!(out)?)
}

pub(super) fn decode(
    work: &ProblemFlags,
    bits: &str,
    places: &Places,
    out: &mut Output,
) -> Result<(), Failure> {
    let (rule, is_piped) = (work.variant.method.rule(), bits == "-");
    let problem = GivenInput::of(work, places, out.charset(), rule.is_none() && !is_piped)?;
    let typed = if is_piped { piped_bits()? } else { bits.into() };
    let bits = read_bits(&typed, problem.recipe.arity).map_err(|error| error.within("--bits"))?;

    let is_bytes =
        problem.source.as_ref().map_or(problem.reading.bytes, |source| source.is_bytes());
    let text = match rule {
        Some(rule) => {
            let symbols =
                whole(problem.recipe.coder(rule, is_bytes).decode(&bits), &bits, 2)?.into_iter();
            if is_bytes {
                symbols.map(|byte| byte as u8).collect()
            } else {
                symbols.collect::<String>().into_bytes()
            }
        }
        None => match problem.solve(out)? {
            Solution::Static(solution) => decode_fixed(&solution, &bits, out)?,
            Solution::Adaptive(_) => Vec::new(),
        },
    };
    out.write_users(&text)?;
    // Raw bytes and exact texts are given back just as they were.
    if out.is_terminal || problem.reading.words || !(is_bytes || problem.reading.exact) {
        writeln!(out)?;
    }
    Ok(())
}

fn piped_bits() -> Result<String, Error> {
    let mut bytes = Vec::new();
    std::io::stdin().take(MAX_TEXT_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_TEXT_BYTES {
        return Err(Error::new("this is more than 256 MiB, which is the limit").within("--bits"));
    }
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}

fn decode_fixed(solution: &StaticSolution, bits: &Code, out: &Output) -> Result<Vec<u8>, Error> {
    let (decoded, padding) = solution.decode(bits);
    if padding > 0 {
        out.note(Some(format!("ignored {} after the end marker", count(padding, solution.unit()))));
    }
    out.note(solution.input.decoding_caveat());
    Ok(solution.source.write_out(whole(decoded, bits, solution.recipe.arity)?))
}

/// The symbols, unless some bits were left over.
fn whole<T>(
    Decoded { symbols, stuck }: Decoded<T>,
    bits: &Code,
    arity: usize,
) -> Result<Vec<T>, Error> {
    let Some(stuck) = stuck else { return Ok(symbols) };
    let (digits, unit) = (stuck.digits(), unit(arity));
    let left = clip(&bits[digits.clone()], MOST_DIGITS_SHOWN);
    let (first, all) = (grouped(digits.start + 1), grouped(bits.len()));
    let place = format!("from {unit} {first} of {all}, after {}", count(symbols.len(), "symbol"));
    Err(Error::new(match stuck {
        DecodeError::MidCode(_) => {
            format!("the {unit}s stop in the middle of a code word: {left} is left over ({place})")
        }
        DecodeError::NoSuchCode(_) => format!("no code word starts with {left} ({place})"),
    }))
}
