//! A source and a recipe become a code. The tutor and the reports both show what is built here.

mod adaptive;
mod cost;
mod figure;
pub(crate) mod layouts;
mod message;
mod presets;
mod recipe;
mod sequence;
mod sizes;
pub(crate) mod transmission;
pub(crate) mod tree_string;
mod wording;

use std::sync::Arc;

pub(crate) use adaptive::{AdaptiveFigure, AdaptiveSolution};
pub(crate) use cost::{Cost, CostKind};
pub(crate) use figure::ForestFigure;
pub(crate) use layouts::Layout;
pub(crate) use presets::Preset;
pub(crate) use recipe::{Given, MAX_ARITY, MAX_BLOCK, Method, Recipe};
pub(crate) use sequence::Sequence;
pub(crate) use sizes::{Baseline, Saving, Size, SizeKind, show_bound};
pub(crate) use transmission::Transmission;
pub(crate) use wording::{
    describe_clash, describe_kraft, entropy_sum, explain_dummies, explain_kraft, nodes_per_merge,
    occurrence, per, self_information_formula, show_self_information, unit,
};

use crate::huffman::measures::fixed_length;
use crate::huffman::prefix::{self, Kraft};
use crate::huffman::shannon_fano::{self, Splitting};
use crate::huffman::{Code, Convention, Run, Tree, build, canonical, package_merge, replay};
use crate::input::{Error, Reading, Result, Source};
use crate::support::monitor;
use crate::support::text::{quoted, words};

const NOT_HUFFMANS: &str =
    "no run of Huffman's algorithm builds this code (the check command says why)";

#[derive(Clone, Debug)]
pub(crate) enum Solution {
    Static(Arc<StaticSolution>),
    Adaptive(Arc<AdaptiveSolution>),
}

impl Solution {
    /// Without a source, the recipe must give codes or lengths.
    pub(crate) fn new(
        source: Option<Arc<Source>>,
        recipe: &Recipe,
        reading: &Reading,
    ) -> Result<Self> {
        recipe.check().map_err(Error::new)?;
        let (input, weighted) = match (source, &recipe.given) {
            (Some(source), _) => (source, true),
            (None, Some(Given::Codes(codes))) => {
                (Arc::new(codes.source("given code", reading)), false)
            }
            (None, Some(Given::Lengths(lengths))) => {
                (Arc::new(lengths.clone().used()?.source("given lengths", reading)), false)
            }
            (None, None) => {
                return Err(Error::new(
                    "there is no input; give a FILE, --text, --weights, --table or --sample",
                ));
            }
        };
        Ok(match recipe.method.rule() {
            Some(rule) => Self::Adaptive(Arc::new(AdaptiveSolution::new(input, rule, recipe)?)),
            None => Self::Static(Arc::new(StaticSolution::new(input, weighted, recipe)?)),
        })
    }

    pub(crate) fn input(&self) -> &Arc<Source> {
        match self {
            Self::Static(solution) => &solution.input,
            Self::Adaptive(solution) => &solution.source,
        }
    }

    /// The merges, if the code was made by any.
    pub(crate) fn run(&self) -> Option<&Run> {
        if let Self::Static(solution) = self { solution.run() } else { None }
    }

    /// What was changed or guessed, and anything else that the student should know.
    pub(crate) fn note(&self) -> Option<String> {
        let mut notes = self.input().notes.clone();
        if let Self::Static(solution) = self
            && let Some(given) = &solution.recipe.given
        {
            notes.extend_from_slice(given.notes());
            if solution.weighted && matches!(given, Given::Codes(_)) && solution.run().is_none() {
                notes.push(NOT_HUFFMANS.into());
            }
        }
        words::one_note(&notes)
    }
}

/// How the first tree came about.
#[derive(Clone, Debug)]
pub(crate) enum Building {
    Merges(Run),
    Splits(Splitting),
    Given(Tree),
}

/// A code that stays the same for the whole message.
#[derive(Clone, Debug)]
pub(crate) struct StaticSolution {
    pub(crate) input: Arc<Source>,
    /// What is coded: the input, or its blocks.
    pub(crate) source: Arc<Source>,
    /// False for codes or lengths that came with no weights.
    pub(crate) weighted: bool,
    pub(crate) recipe: Recipe,
    pub(crate) building: Building,
    /// The tree that replaces the built one, if a length limit or canonical codes call for that.
    reshaped: Option<Tree>,
}

impl StaticSolution {
    pub(crate) fn new(input: Arc<Source>, weighted: bool, recipe: &Recipe) -> Result<Self> {
        let source =
            if recipe.block > 1 { input.shared_blocks(recipe.block)? } else { input.clone() };
        Self::of_source(input, source, weighted, recipe)
    }

    /// The same recipe with blocks of another size. It is for comparing costs, and may lack a text.
    pub(crate) fn with_block_size(&self, block: usize) -> Result<Self> {
        let input = self.input.clone();
        let source = if block > 1 { input.block_weights(block)? } else { input.clone() };
        Self::of_source(input, source, true, &Recipe { block, given: None, ..self.recipe.clone() })
    }

    fn of_source(
        input: Arc<Source>,
        source: Arc<Source>,
        weighted: bool,
        recipe: &Recipe,
    ) -> Result<Self> {
        monitor::stage("Building the code");
        let building = match (&recipe.given, recipe.method) {
            (Some(Given::Codes(list)), _) => {
                let codes = list.complete(&source).map_err(|error| error.within(list.flag))?;
                of_codes(&source, &codes, weighted, recipe)?
            }
            (Some(Given::Lengths(list)), _) => {
                let lengths = list.lengths_for(&source).map_err(|error| error.within(list.flag))?;
                Building::Given(of_lengths(&source, &lengths, recipe.arity)?)
            }
            (None, Method::ShannonFano) => {
                Building::Splits(shannon_fano::build(&source.alphabet, recipe.convention))
            }
            (None, _) => Building::Merges(build(&source.alphabet, recipe.convention, recipe.arity)),
        };
        let mut solution =
            Self { input, source, weighted, recipe: recipe.clone(), building, reshaped: None };
        solution.reshaped = solution.reshape()?;
        Ok(solution)
    }

    /// Plain Huffman coding, which cannot fail.
    pub(crate) fn plain(source: Arc<Source>, convention: Convention, arity: usize) -> Self {
        let building = Building::Merges(build(&source.alphabet, convention, arity));
        let recipe = Recipe { convention, arity, ..Recipe::default() };
        Self { input: source.clone(), source, weighted: true, recipe, building, reshaped: None }
    }

    fn reshape(&self) -> Result<Option<Tree>> {
        let lengths = match self.recipe.max_length {
            Some(limit) if self.is_limited() => limited_lengths(&self.source, limit)?,
            _ if self.recipe.canonical && self.recipe.given.is_none() => {
                self.built().lengths().to_vec()
            }
            _ => return Ok(None),
        };
        of_lengths(&self.source, &lengths, self.recipe.arity).map(Some)
    }

    /// The tree before any limit or canonical form.
    pub(crate) fn built(&self) -> &Tree {
        match &self.building {
            Building::Merges(Run { tree, .. })
            | Building::Splits(Splitting { tree, .. })
            | Building::Given(tree) => tree,
        }
    }

    /// The tree of the code that is used.
    pub(crate) fn tree(&self) -> &Tree {
        self.reshaped.as_ref().unwrap_or_else(|| self.built())
    }

    pub(crate) fn run(&self) -> Option<&Run> {
        if let Building::Merges(run) = &self.building { Some(run) } else { None }
    }

    pub(crate) fn is_split(&self) -> bool {
        matches!(self.building, Building::Splits(_))
    }

    /// Whether a length limit had to change the code.
    pub(crate) fn is_limited(&self) -> bool {
        self.recipe.max_length.is_some_and(|limit| self.built().longest() > limit)
    }

    pub(crate) fn is_canonical(&self) -> bool {
        self.recipe.canonical || matches!(self.recipe.given, Some(Given::Lengths(_)))
    }

    pub(crate) fn unit(&self) -> &'static str {
        unit(self.recipe.arity)
    }

    /// What one code word stands for.
    pub(crate) fn item(&self) -> &'static str {
        cost::item(&self.source)
    }

    pub(crate) fn figure<'a>(&'a self, tree: &'a Tree) -> ForestFigure<'a> {
        ForestFigure {
            weighted: self.weighted,
            merged: self.run().is_some(),
            ..ForestFigure::new(&self.source, tree, tree.arity())
        }
    }
}

/// Reads digits that someone typed.
pub(crate) fn read_bits(typed: &str, arity: usize) -> Result<Code> {
    let allowed = if arity == 2 { "0 and 1".into() } else { format!("0 to {}", arity - 1) };
    Code::parse(typed, arity).map_err(|other| {
        let place = typed.chars().take_while(|&c| c != other).count() + 1;
        Error::new(format!(
            "{} (character {place}) is not a {}; use only {allowed}",
            quoted(&other.to_string()),
            unit(arity)
        ))
    })
}

fn of_codes(source: &Source, codes: &[Code], weighted: bool, recipe: &Recipe) -> Result<Building> {
    let left_bit = recipe.convention.left_bit;
    if let Some(digit) =
        codes.iter().flat_map(Code::digits).find(|&digit| usize::from(digit) >= recipe.arity)
    {
        return Err(Error::new(format!(
            "the given code uses the digit {digit}, so the arity must be more than that"
        )));
    }
    let not_a_prefix_code = |clash| {
        let clash = describe_clash(source, codes, clash);
        Error::new(format!("{clash}, so this is not a prefix code")).within("--codes")
    };
    let tree = prefix::tree_of_codes(&source.alphabet.weights, codes, recipe.arity, left_bit)
        .map_err(not_a_prefix_code)?;
    let run = weighted.then(|| replay(&source.alphabet, &tree, left_bit)).flatten();
    Ok(run.map_or(Building::Given(tree), Building::Merges))
}

fn limited_lengths(source: &Source, limit: usize) -> Result<Vec<usize>> {
    package_merge::lengths(&source.alphabet.weights, limit).ok_or_else(|| {
        Error::new(format!(
            "a limit of {} leaves room for {}, but there are {} symbols; allow at least {}",
            words::count(limit, "bit"),
            words::count(1 << limit, "code word"),
            words::grouped(source.len()),
            fixed_length(source.len(), 2)
        ))
    })
}

fn of_lengths(source: &Source, lengths: &[usize], arity: usize) -> Result<Tree> {
    canonical::tree(&source.alphabet, lengths, arity).ok_or_else(|| {
        let sum = describe_kraft(Kraft::of(lengths, arity));
        Error::new(format!(
            "these lengths break Kraft's inequality: the sum of 1/{arity}^length is {sum}, and \
             must be at most 1; make some of the lengths longer"
        ))
    })
}
