//! Stepping through the inside of a compressed file.

use std::sync::Arc;

use super::{Behaviour, Transition, Walk, choose};
use crate::formats::Inspection;
use crate::input::{Error, Source};
use crate::support::text::Charset;
use crate::support::text::words::grouped;
use crate::tui::app::{Action, Field, Opened, Scope, Session, Target};
use crate::views::inspector::{Inspector, InspectorPhase};

pub(crate) struct InspectorScreen {
    pub(crate) inspector: Inspector,
    /// The number of a block that is being typed.
    pub(crate) block_number: Option<Field>,
}

impl InspectorScreen {
    pub(super) fn new(inspection: Inspection, charset: Charset) -> Self {
        Self { inspector: Inspector::new(inspection, charset), block_number: None }
    }

    fn go_to_typed_block(&mut self, field: Field, session: &mut Session) -> Transition {
        let blocks = self.inspector.blocks();
        match field.value().replace([',', ' '], "").parse::<usize>() {
            Ok(number) if (1..=blocks).contains(&number) => self.inspector.open_block(number - 1),
            _ => {
                self.block_number = Some(field);
                let cause = format!("type a number from 1 to {}", grouped(blocks));
                session.complain(&Error::new(cause));
            }
        }
        Transition::Stay
    }

    fn move_by_blocks(&mut self, by: isize, session: &mut Session) -> Transition {
        match self.inspector.neighbouring_block(by) {
            Some(next) => self.inspector.open_block(next),
            None if by > 0 => return session.tell("No later block holds any data."),
            None => return session.tell("No earlier block holds any data."),
        }
        Transition::Stay
    }

    /// The walkthrough stands in front, so that Esc comes back here.
    fn walk_through_counts(&self, session: &mut Session) -> Transition {
        let Some((title, counts)) = self.inspector.counts() else { return Transition::Stay };
        let note = format!("{title}: Huffman coding with no length limit. Esc goes back.");
        let source = Source { title, ..Source::of_table(counts, &session.settings.reading) };
        session.start(Opened::plainly(Arc::new(source), session.settings.recipe.convention));
        session.tell(&note);
        Transition::to(Walk::default())
    }
}

impl Behaviour for InspectorScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        if self.block_number.is_some() {
            return vec![Scope::Submit, Scope::Cancel, Scope::Typing];
        }
        let mut scopes = match self.inspector.phase() {
            InspectorPhase::Map => vec![Scope::Map, Scope::Inspector],
            InspectorPhase::Decode if self.inspector.has_code_words() => {
                vec![Scope::Inspector, Scope::Pace]
            }
            InspectorPhase::Cost => vec![Scope::Inspector, Scope::Counts],
            InspectorPhase::Header | InspectorPhase::Codes | InspectorPhase::Decode => {
                vec![Scope::Inspector]
            }
        };
        if self.inspector.blocks() > 1 {
            scopes.push(Scope::Blocks);
        }
        scopes.extend([Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if let Some(field) = self.block_number.take() {
            return match action {
                Action::Enter => self.go_to_typed_block(field, session),
                _ => Transition::Stay,
            };
        }
        let inspector = &mut self.inspector;
        let is_on_map = inspector.phase() == InspectorPhase::Map;
        match action {
            Action::Across(1) => {
                return match inspector.next() {
                    true => Transition::Stay,
                    false => session.tell("That is the end. Press 1 for the map."),
                };
            }
            Action::Across(_) => inspector.back(),
            Action::NextTab(1) => inspector.next_phase(),
            Action::NextTab(_) => inspector.previous_phase(),
            Action::Click(Target::Tab(index)) => inspector.go_to_tab(index),
            Action::Enter => inspector.enter_row(),
            Action::Down(_)
            | Action::Page(_)
            | Action::First
            | Action::Last
            | Action::Click(Target::Row(_))
                if is_on_map =>
            {
                let (mut row, rows) = inspector.row();
                choose(&mut row, rows, action);
                inspector.choose_row(row);
            }
            Action::First => inspector.go_to_start(),
            Action::Last => inspector.go_to_end(),
            Action::Page(by) => inspector.big_step(by),
            Action::View => {
                let pace = if inspector.toggle_pace() { "a bit" } else { "a code word" };
                return session.tell(&format!("Each step now reads {pace}."));
            }
            Action::NextBlock(by) => return self.move_by_blocks(by, session),
            Action::Find => self.block_number = Some(Field::default()),
            Action::WalkThrough => return self.walk_through_counts(session),
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.block_number.as_mut()
    }
}
