//! Conventions and variants. Each change rebuilds the walkthrough at once.

use super::{Behaviour, Check, Go, choose};
use crate::app::keys::{Action, Scope};
use crate::app::{Reply, Request, Session};
use crate::huffman::Choice;
use crate::input::Error;
use crate::solution::{Given, MAX_ARITY, MAX_BLOCK, Recipe, Solved};
use crate::text::harmless;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Ties,
    Order,
    Lighter,
    LeftBit,
    Method,
    Arity,
    Block,
    MaxLength,
    Canonical,
    Alphabet,
}

impl Choice for Setting {
    const ALL: &[(Self, &str)] = &[
        (Self::Ties, "ties"),
        (Self::Order, "order"),
        (Self::Lighter, "lighter"),
        (Self::LeftBit, "left-bit"),
        (Self::Method, "method"),
        (Self::Arity, "arity"),
        (Self::Block, "block"),
        (Self::MaxLength, "max-length"),
        (Self::Canonical, "canonical"),
        (Self::Alphabet, "alphabet"),
    ];
}

impl Setting {
    pub(crate) fn is_convention(self) -> bool {
        matches!(self, Self::Ties | Self::Order | Self::Lighter | Self::LeftBit)
    }
}

pub(crate) struct Options {
    pub(crate) selected: usize,
    /// What the rows say. It may be one that cannot be built, on the way to one that can.
    pub(crate) draft: Recipe,
    pub(crate) refusal: Option<Error>,
}

impl Options {
    pub(super) fn new(draft: Recipe) -> Self {
        Self { selected: 0, draft, refusal: None }
    }

    pub(crate) fn setting(&self) -> Setting {
        Setting::ALL[self.selected].0
    }

    fn turn(&mut self, by: isize, session: &mut Session) {
        let (setting, draft) = (self.setting(), &mut self.draft);
        let convention = &mut draft.convention;
        // A limit only matters below the depth of the tree, so that is where it starts.
        let depth = match session.work.as_ref().map(|work| work.walkthrough.solved()) {
            Some(Solved::Static(solution)) => solution.built().longest().min(128),
            _ => 1,
        };
        match setting {
            Setting::Ties => convention.ties = convention.ties.turned(by),
            Setting::Order => convention.order = convention.order.turned(by),
            Setting::Lighter => convention.lighter = convention.lighter.turned(by),
            Setting::LeftBit => convention.left_bit = convention.left_bit.turned(by),
            Setting::Method => draft.method = draft.method.turned(by),
            Setting::Arity => draft.arity = draft.arity.saturating_add_signed(by).clamp(2, MAX_ARITY),
            Setting::Block => draft.block = draft.block.saturating_add_signed(by).clamp(1, MAX_BLOCK),
            Setting::MaxLength => {
                let next = draft.max_length.map_or(depth, |limit| limit.saturating_add_signed(by).max(1));
                draft.max_length = Some(next).filter(|&limit| limit <= depth);
            }
            Setting::Canonical => draft.canonical = !draft.canonical,
            Setting::Alphabet => {
                draft.letters = if draft.letters.is_some() { None } else { Some(('a'..='z').collect()) }
            }
        }
        let has_weights = session.work.as_ref().is_some_and(|work| work.source().is_some());
        if has_weights && matches!(draft.given, Some(Given::Codes(_))) {
            draft.given = None;
        }
        if setting.is_convention() {
            session.adopt(draft.convention);
        }
        self.refusal = session.rebuild(draft.clone()).err();
    }
}

impl Behaviour for Options {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Setting, Scope::Options, Scope::Leave, Scope::General]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        let before = self.selected;
        let clicked_again = choose(&mut self.selected, Setting::ALL.len(), action) && self.selected == before;
        match action {
            Action::Across(by) => self.turn(by, session),
            Action::Save => return session.ask(Request::SaveConvention(self.draft.convention)),
            Action::Check => return Check::open(session, Go::Instead),
            _ if clicked_again => self.turn(1, session),
            _ => {}
        }
        Go::Stay
    }

    fn hear(&mut self, reply: Reply, session: &mut Session) -> Go {
        match reply {
            Reply::Written(Ok(path)) => session
                .tell(&format!("This convention is now your default, saved in {}", harmless(&path.to_string_lossy()))),
            Reply::Written(Err(error)) => session.complain(&error),
            _ => Go::Stay,
        }
    }
}
