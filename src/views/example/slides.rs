//! The steps of one illustration, as scenes.

use std::sync::Arc;

use super::{Detail, heap};
use crate::huffman::NodeId;
use crate::input::{Reading, Result, Source};
use crate::practice::questions::{Diagram, HeapStep, Illustration, Shows};
use crate::solution::{Recipe, Solution};
use crate::tree_layout::View;
use crate::views::scene::{Scene, TreePane};
use crate::views::walkthrough::{Phase, QueueView, Typed, WalkCursor, Walkthrough};

pub(super) enum Slides {
    /// Some of the steps of a walkthrough.
    Walkthrough(Box<Walkthrough>, Vec<WalkCursor>),
    Heap(Vec<HeapStep>),
    Nodes(Box<Diagram>, Vec<(NodeId, String)>),
}

impl Slides {
    pub(super) fn of(illustration: &Illustration, detail: Detail) -> Result<Self> {
        Ok(match illustration {
            Illustration::Walkthrough { source, recipe, shows } => {
                Self::of_walkthrough(source.clone(), recipe, shows, detail)?
            }
            Illustration::Heap(steps) => Self::Heap(steps.clone()),
            Illustration::Nodes { diagram, steps } => {
                Self::Nodes(Box::new(diagram.clone()), steps.clone())
            }
        })
    }

    fn of_walkthrough(
        source: Option<Source>,
        recipe: &Recipe,
        shows: &Shows,
        detail: Detail,
    ) -> Result<Self> {
        let solution = Solution::new(source.map(Arc::new), recipe, &Reading::default())?;
        let mut walkthrough = Walkthrough::new(solution);
        let phases = match shows {
            Shows::Building(layout) => {
                walkthrough.set_view(QueueView::OnPaper(*layout));
                Phase::Merge..=Phase::Codes
            }
            Shows::CodeWords => Phase::Codes..=Phase::Codes,
            Shows::Encoding(message) => {
                walkthrough.set_typed(Typed { message: message.clone(), bits: None })?;
                Phase::Encode..=Phase::Encode
            }
            Shows::Decoding(bits) => {
                walkthrough.set_typed(Typed { message: None, bits: Some(bits.clone()) })?;
                Phase::Decode..=Phase::Decode
            }
        };
        walkthrough.go_to_start(*phases.start());
        let mut cursors = Vec::new();
        while phases.contains(&walkthrough.cursor().phase) {
            if detail == Detail::EveryStep || walkthrough.is_key_step() {
                cursors.push(walkthrough.cursor());
            }
            if !walkthrough.next() {
                break;
            }
        }
        Ok(Self::Walkthrough(Box::new(walkthrough), cursors))
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Walkthrough(_, cursors) => cursors.len(),
            Self::Heap(steps) => steps.len(),
            Self::Nodes(_, steps) => steps.len(),
        }
    }

    pub(super) fn scene(&self, slide: usize) -> Scene<'_> {
        match self {
            Self::Walkthrough(walkthrough, cursors) => walkthrough.scene_at(cursors[slide]),
            Self::Heap(steps) => heap::scene(&steps[slide]),
            Self::Nodes(diagram, steps) => {
                let (figure, (node, text)) = (diagram.figure(), &steps[slide]);
                let view = View::tracing(&figure, *node);
                Scene::new(TreePane::new("Tree", figure, view), text.as_str())
            }
        }
    }
}
