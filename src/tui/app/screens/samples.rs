//! Choosing a sample, with its tree in view.

use std::sync::Arc;

use super::{Behaviour, InspectorScreen, MENU, Transition, choose};
use crate::formats::samples as files;
use crate::input::{Origin, samples};
use crate::solution::StaticSolution;
use crate::tui::app::{Action, Scope, Session};

pub(crate) struct Samples {
    pub(crate) selected: usize,
    pub(crate) preview: Option<StaticSolution>,
}

impl Samples {
    pub(super) fn open(session: &mut Session) -> Transition {
        Transition::to(Self { selected: 0, preview: Self::preview(0, session) })
    }

    /// The files to look inside come after the texts and tables.
    pub(crate) fn file(&self) -> Option<&'static files::SampleFile> {
        files::ALL.get(self.selected.checked_sub(samples::ALL.len())?)
    }

    fn preview(index: usize, session: &Session) -> Option<StaticSolution> {
        let sample = samples::ALL.get(index)?;
        let source = Origin::Sample(sample).load(&session.settings.reading).ok()?;
        Some(StaticSolution::plain(Arc::new(source), sample.convention.unwrap_or_default(), 2))
    }
}

impl Behaviour for Samples {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let is_chosen = choose(&mut self.selected, samples::ALL.len() + files::ALL.len(), action);
        self.preview = Self::preview(self.selected, session);
        if !is_chosen {
            return Transition::Stay;
        }
        let reading = &session.settings.reading;
        if let Some(file) = self.file() {
            let screen = file.inspect().map(|it| InspectorScreen::new(it, reading.charset));
            return Transition::try_to(screen, session);
        }
        let sample = &samples::ALL[self.selected];
        match Origin::Sample(sample).load(reading) {
            Ok(source) => session.open_source(Arc::new(source), sample.convention),
            Err(error) => session.complain(&error),
        }
    }
}
