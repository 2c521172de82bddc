//! The pictures that go with a question: trees to draw, and working to step through.

use itertools::Itertools;

use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{Code, LeftBit, NodeId, SymbolId, Tree};
use crate::input::{CodeList, Reading, Source};
use crate::solution::tree_string::{self, Audience, Form};
use crate::solution::{ForestFigure, Given, Layout, Recipe};

/// A tree to draw.
#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    source: Source,
    pub(crate) tree: Tree,
    weighted: bool,
}

impl Diagram {
    pub(super) fn weighted(source: &Source, tree: &Tree) -> Self {
        Self { source: source.clone(), tree: tree.clone(), weighted: true }
    }

    pub(super) fn bare(source: &Source, tree: &Tree) -> Self {
        Self { weighted: false, ..Self::weighted(source, tree) }
    }

    /// The tree of some binary code words, if they are a prefix code.
    pub(super) fn of_code(source: &Source, codes: &[Code]) -> Option<Self> {
        let tree = tree_of_codes(&source.alphabet.weights, codes, 2, LeftBit::Zero).ok()?;
        Some(Self::bare(source, &tree))
    }

    /// The tree that a string describes, in any of its forms.
    pub(crate) fn of_string(string: &str) -> Option<Self> {
        let written = tree_string::read(string).ok()?;
        let list = written.code_list();
        let source = list.source("", &Reading::default());
        let weights = &source.alphabet.weights;
        let tree = tree_of_codes(weights, &list.values(), written.arity, LeftBit::Zero).ok()?;
        Some(Self::bare(&source, &tree))
    }

    pub(crate) fn figure(&self) -> ForestFigure<'_> {
        let figure = ForestFigure::new(&self.source, &self.tree, self.tree.arity());
        ForestFigure { weighted: self.weighted, ..figure }
    }

    pub(crate) fn brackets(&self) -> Option<String> {
        tree_string::write(&self.tree, &self.source, Form::Brackets, Audience::Programs)
    }
}

/// How a part is solved, in a form that can be shown one step at a time.
#[derive(Clone, Debug)]
pub(crate) enum Illustration {
    /// Some phases of the walkthrough. `source` is `None` for a given code without weights.
    Walkthrough {
        source: Option<Source>,
        recipe: Recipe,
        shows: Shows,
    },
    Heap(Vec<HeapStep>),
    /// One tree, with a sentence about one of its nodes at each step.
    Nodes {
        diagram: Diagram,
        steps: Vec<(NodeId, String)>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shows {
    /// The merges, and then the code words.
    Building(Layout),
    CodeWords,
    /// A message as it would be typed, or `None` for the text of the source.
    Encoding(Option<String>),
    /// These bits.
    Decoding(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct HeapStep {
    /// The keys after this step.
    pub(crate) array: Vec<usize>,
    /// The slots that the step is about.
    pub(crate) lit: Vec<usize>,
    pub(crate) text: String,
}

impl Illustration {
    pub(super) fn building(source: &Source) -> Self {
        Self::building_by(source, Recipe::default())
    }

    pub(super) fn building_by(source: &Source, recipe: Recipe) -> Self {
        let shows = Shows::Building(Layout::Queue);
        Self::Walkthrough { source: Some(source.clone()), recipe, shows }
    }

    /// Uses a given code. Only the names of `source` are shown.
    pub(super) fn of_code(source: &Source, codes: Vec<Code>, shows: Shows) -> Self {
        let given = Some(Given::Codes(CodeList::of(source, codes)));
        Self::Walkthrough { source: None, recipe: Recipe { given, ..Recipe::default() }, shows }
    }

    /// Reads the code words of a given tree, with the weights on its nodes.
    pub(super) fn of_weighted_tree(source: &Source, tree: &Tree) -> Self {
        let given = Some(Given::Codes(CodeList::of(source, tree.codes())));
        let recipe = Recipe { given, ..Recipe::default() };
        Self::Walkthrough { source: Some(source.clone()), recipe, shows: Shows::CodeWords }
    }

    pub(super) fn encoding(source: &Source, tree: &Tree, message: &[SymbolId]) -> Self {
        let typed = message.iter().map(|&symbol| source.literal(symbol)).join("");
        Self::of_code(source, tree.codes(), Shows::Encoding(Some(typed)))
    }
}
