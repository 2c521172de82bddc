//! The lab: choosing an experiment, and passing keys to it.

use std::sync::Arc;

use super::{Behaviour, Transition, moved_round};
use crate::app::keys::{Action, Scope};
use crate::app::session::Work;
use crate::app::{Field, Session, Target};
use crate::input::{Origin, samples};
use crate::lab::beat::Beat;
use crate::lab::{EXPERIMENTS, Experiment, Lab};

pub(crate) struct LabScreen {
    pub(crate) lab: Lab,
    /// A code word that is being typed.
    pub(crate) editing: Option<Field>,
}

impl LabScreen {
    /// On the current input. Samples stand in if there is none, or if it has no text.
    pub(super) fn open(session: &mut Session) -> Transition {
        let sample = |name| {
            Some(Arc::new(
                Origin::Sample(samples::named(name)?).load(&session.settings.reading).ok()?,
            ))
        };
        let current = session.work.as_ref().and_then(Work::source);
        let text =
            current.clone().filter(|source| source.text.is_some()).or_else(|| sample("prose"));
        let convention =
            session.work.as_ref().map_or(&session.settings.recipe, |work| &work.recipe).convention;
        match current
            .or_else(|| sample("abracadabra"))
            .zip(text)
            .map(|(source, text)| Lab::new(source, text, convention))
        {
            Some(Ok(lab)) => Transition::to(Self { lab, editing: None }),
            Some(Err(error)) => session.complain(&error),
            None => Transition::Stay,
        }
    }
}

impl Behaviour for LabScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let own = match self.lab.experiment {
            _ if self.editing.is_some() => {
                return vec![Scope::Submit, Scope::Cancel, Scope::Typing];
            }
            Experiment::Ties(_) => Some(Scope::Ties),
            Experiment::Beat(_) => Some(Scope::Beat),
            Experiment::Noise(_) => Some(Scope::Noise),
            Experiment::Length(_) => Some(Scope::Length),
            Experiment::Rivals(_) => None,
        };
        own.into_iter().chain([Scope::Lab, Scope::Leave, Scope::General]).collect()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let (lab, editing) = (&mut self.lab, self.editing.take());
        match (action, &mut lab.experiment) {
            (Action::NextTab(by), _) => {
                lab.open(moved_round(Some(lab.index), by, EXPERIMENTS.len()))
            }
            (Action::Click(Target::Tab(index)), _) => lab.open(index),
            (Action::Across(by), _) => lab.across(by),
            (Action::Down(by), _) => lab.down(by),
            (Action::Pick, Experiment::Beat(beat)) => beat.pick(&lab.solution),
            (Action::Reset, Experiment::Beat(beat)) => **beat = Beat::new(&lab.solution),
            (Action::Click(Target::Row(symbol) | Target::Node(symbol)), Experiment::Beat(beat))
                if symbol < lab.solution.source.len() =>
            {
                beat.select(symbol);
                beat.pick(&lab.solution);
            }
            (Action::Enter, Experiment::Beat(beat)) => match editing {
                None => self.editing = Some(Field::holding(beat.code())),
                Some(field) => {
                    if let Err(error) = beat.edit(field.value(), &lab.solution) {
                        self.editing = Some(field);
                        session.complain(&error);
                    }
                }
            },
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.editing.as_mut()
    }
}
