//! From flags to an input and a recipe.

use std::io::IsTerminal;
use std::sync::Arc;

use super::flags::{InputFlags, ProblemFlags};
use super::output::Output;
use crate::huffman::Convention;
use crate::input::table::{Selection, selected_source};
use crate::input::{CodeList, Error, LengthList, Origin, Reading, Result, Source, read_list};
use crate::solution::{Given, Method, Recipe, Solution, tree_string};
use crate::support::text::Charset;
use crate::support::text::words::one_note;
use crate::tui::config::{self, Named, Places};

/// The name of the first of these flags that is given.
fn first_given(flags: &[(bool, &'static str)]) -> Option<&'static str> {
    flags.iter().find(|(is_given, _)| *is_given).map(|&(_, name)| name)
}

impl InputFlags {
    pub(super) fn reading(&self, charset: Charset) -> Reading {
        Reading {
            encoding: self.encoding,
            exact: self.exact,
            bytes: self.bytes,
            words: self.words,
            ignore: self.ignore.clone(),
            eof: self.eof,
            charset,
        }
    }

    pub(super) fn origin(&self) -> Option<Origin> {
        let origins = [
            self.file.clone().map(Origin::TextFile),
            self.text.clone().map(Origin::Text),
            self.weights.as_deref().map(Origin::weights),
            self.table.clone().map(Origin::TableFile),
            self.sample.map(Origin::Sample),
        ];
        origins.into_iter().flatten().next()
    }

    /// Whether the input is a file, which may hold a table that was not said to be one.
    pub(super) fn is_file(&self) -> bool {
        matches!(self.origin(), None | Some(Origin::TextFile(_)))
    }

    /// A pipe that was not asked for with `-` is read only if there is nothing else to work on.
    pub(super) fn load(&self, charset: Charset, needs_input: bool) -> Result<Option<Arc<Source>>> {
        let piped = || {
            (needs_input && !std::io::stdin().is_terminal()).then(|| Origin::TextFile("-".into()))
        };
        let Some(origin) = self.origin().or_else(piped) else { return Ok(None) };
        let for_texts = [
            (self.bytes, "--bytes"),
            (self.words, "--words"),
            (self.exact, "--exact"),
            (!self.ignore.is_empty(), "--ignore"),
        ];
        if let Some(flag) = first_given(&for_texts).filter(|_| origin.is_table()) {
            return Err(Error::new(format!(
                "{flag} does not go with a table: it says how to count a text"
            )));
        }
        let (reading, selection) = (self.reading(charset), self.selection());
        let source = origin.load_with(&reading, |text| selected_source(text, &reading, &selection));
        let with_place =
            |error: Error| if self.weights.is_some() { error.within("--weights") } else { error };
        Ok(Some(Arc::new(source.map_err(with_place)?)))
    }

    fn selection(&self) -> Selection {
        Selection {
            columns: self.columns.clone(),
            lines: self.lines.clone(),
            ..Selection::default()
        }
    }

    /// What `--columns` and `--lines` choose of a given code: nothing, if they apply to a table.
    fn selection_for_code(&self, has_code: bool) -> Result<Selection> {
        if self.origin().is_some_and(|origin| origin.is_table()) {
            return Ok(Selection::default());
        }
        if !has_code && self.selection() != Selection::default() {
            return Err(Error::new(
                "--columns and --lines need a table or a code; to read a file as a table, give it \
                 with --table",
            ));
        }
        Ok(self.selection())
    }

    /// Standard input can hold the input or a list, but not both.
    pub(super) fn check_pipe_is_free(&self, lists: &[&Option<String>]) -> Result<()> {
        let is_taken = [&self.file, &self.table].into_iter().flatten().any(|path| path == "-");
        if is_taken && lists.iter().copied().flatten().any(|list| list == "@-") {
            return Err(Error::new("- and @- both read standard input; put one of them in a file"));
        }
        Ok(())
    }

    /// Flags beat a sample's convention, which beats the saved one.
    pub(super) fn convention(&self, flags: Named, saved: Convention) -> Convention {
        flags.over(self.sample.and_then(|sample| sample.convention).unwrap_or(saved))
    }
}

impl ProblemFlags {
    pub(super) fn recipe(&self, saved: Convention) -> Result<Recipe> {
        let (variant, named) = (&self.variant, self.convention.named());
        let lists = [&variant.codes, &variant.tree, &variant.lengths];
        self.input.check_pipe_is_free(&lists)?;
        let has_code = lists.iter().any(|list| list.is_some());
        let selection = self.input.selection_for_code(has_code)?;
        let code = GivenCode::read(&variant.codes, &variant.tree, variant.arity, &selection)?;
        let arity = code.as_ref().map_or(variant.arity, |code| code.arity);
        let given = match (code, &variant.lengths) {
            (Some(code), Some(_)) => {
                return Err(Error::new(format!(
                    "{} does not go with --lengths: each fixes the whole code",
                    code.list.flag
                )));
            }
            (Some(code), None) => Some(Given::Codes(code.list)),
            (None, Some(lengths)) => {
                let parse = |list: &str| LengthList::parse_selected(list, &selection);
                Some(Given::Lengths(read_list("--lengths", lengths, parse)?))
            }
            (None, None) => None,
        };
        self.check_conventions()?;
        let recipe = Recipe {
            convention: self.input.convention(named, saved),
            method: variant.method,
            arity,
            block: variant.block,
            canonical: variant.canonical,
            max_length: variant.max_length,
            letters: variant.alphabet.clone().map(|letters| letters.0),
            given,
        };
        recipe.check().map_err(Error::new).map(|()| recipe)
    }

    /// Refuses a flag that would have no effect on this kind of code.
    fn check_conventions(&self) -> Result<()> {
        let Named { ties, order, lighter, left_bit } = self.convention.named();
        let of_merges =
            first_given(&[(ties.is_some(), "--ties"), (lighter.is_some(), "--lighter")]);
        let of_labels =
            first_given(&[(order.is_some(), "--order"), (left_bit.is_some(), "--left-bit")]);
        let any = of_merges.or(of_labels);
        let (flag, reason) = match self.variant.method {
            Method::ShannonFano => (of_merges, "--method shannon-fano: it makes no merges"),
            Method::Fgk | Method::Vitter if self.input.words => {
                (Some("--words"), "adaptive coding, which sends one character at a time")
            }
            Method::Fgk | Method::Vitter => {
                (any, "adaptive coding: its update rule settles ties and sides")
            }
            _ if self.variant.lengths.is_some() => {
                (any, "--lengths: the canonical rule settles every code word")
            }
            _ => return Ok(()),
        };
        flag.map_or(Ok(()), |flag| Err(Error::new(format!("{flag} does not go with {reason}"))))
    }
}

/// A code that is given by `--codes` or by `--tree`.
pub(super) struct GivenCode {
    pub(super) list: CodeList,
    /// A tree says for itself how many branches its nodes have.
    pub(super) arity: usize,
}

impl GivenCode {
    /// For a command that has no `--lengths`.
    pub(super) fn beside(
        input: &InputFlags,
        codes: &Option<String>,
        tree: &Option<String>,
        arity: usize,
    ) -> Result<Option<Self>> {
        let selection = input.selection_for_code(codes.is_some() || tree.is_some())?;
        Self::read(codes, tree, arity, &selection)
    }

    fn read(
        codes: &Option<String>,
        tree: &Option<String>,
        arity: usize,
        selection: &Selection,
    ) -> Result<Option<Self>> {
        match (codes, tree) {
            (Some(_), Some(_)) => {
                Err(Error::new("--tree does not go with --codes: each fixes the whole code"))
            }
            (Some(codes), None) => {
                let list = read_list("--codes", codes, |list| {
                    CodeList::parse_selected(list, arity, selection)
                })?;
                Ok(Some(Self { list, arity }))
            }
            (None, Some(_)) if selection.columns.is_some() => {
                Err(Error::new("--columns does not go with --tree: a tree has no columns"))
            }
            (None, Some(tree)) => {
                read_list("--tree", tree, |text| Self::of_tree(&selection.apply(text), arity))
                    .map(Some)
            }
            (None, None) => Ok(None),
        }
    }

    fn of_tree(text: &str, arity: usize) -> Result<Self> {
        let tree = tree_string::read(text)?;
        let (mut list, widest) = (tree.code_list(), tree.arity);
        if widest > arity && arity > 2 {
            return Err(Error::new(format!(
                "a node has {widest} branches, but --arity is {arity}"
            )));
        }
        if widest > arity {
            list.notes.push(format!("a node has {widest} branches, so this is --arity {widest}"));
        }
        Ok(Self { list, arity: widest.max(arity) })
    }
}

pub(super) struct GivenInput {
    pub(super) source: Option<Arc<Source>>,
    pub(super) recipe: Recipe,
    pub(super) reading: Reading,
    is_file: bool,
}

impl GivenInput {
    pub(super) fn of(
        work: &ProblemFlags,
        places: &Places,
        charset: Charset,
        needs_input: bool,
    ) -> Result<Self> {
        let (recipe, input) = (work.recipe(config::load(places)?.convention)?, &work.input);
        let source = input.load(charset, needs_input && recipe.given.is_none())?;
        Ok(Self { source, recipe, reading: input.reading(charset), is_file: input.is_file() })
    }

    /// Also gives the one note on what was changed or guessed.
    pub(super) fn solve(&self, out: &Output) -> Result<Solution> {
        let solution = Solution::new(self.source.clone(), &self.recipe, &self.reading)?;
        let table = self.is_file.then(|| solution.input().as_table()).flatten();
        let hint = table.map(|table| match table {
            Ok(_) => "this looks like a table, but was counted as a text (--table reads it as \
                      one)"
                .into(),
            Err(fault) => format!(
                "this was counted as a text, but looks like a --table with a mistake ({fault})"
            ),
        });
        out.note(one_note([hint, solution.note()].iter().flatten()));
        Ok(solution)
    }
}
