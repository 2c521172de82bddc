//! The lab: choosing an experiment, and passing keys to it.

use std::sync::Arc;

use super::{Behaviour, Go};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session, Target};
use crate::input::{Error, Origin, samples};
use crate::lab::beat::Beat;
use crate::lab::{EXPERIMENTS, Experiment, Lab};

pub(crate) struct Experimenting {
    pub(crate) lab: Lab,
    /// A code word that is being typed.
    pub(crate) editing: Option<Field>,
}

impl Experimenting {
    /// On the current input, or on a sample if there is none.
    pub(super) fn open(session: &mut Session) -> Go {
        let current = session.work.as_ref().and_then(|work| Some((work.source()?, work.recipe.convention)));
        let sample = || {
            let source =
                Origin::Sample(samples::named("freeze-geezer")?).load(&session.settings.reading, &mut |_| true).ok()?;
            Some((Arc::new(source), session.settings.recipe.convention))
        };
        let input = current.or_else(sample).ok_or_else(|| Error::new("the lab needs an input; open one first"));
        match input.and_then(|(source, convention)| Lab::new(source, convention)) {
            Ok(lab) => Go::to(Self { lab, editing: None }),
            Err(error) => session.complain(&error),
        }
    }
}

impl Behaviour for Experimenting {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let own = match self.lab.experiment {
            _ if self.editing.is_some() => return vec![Scope::Submit, Scope::Cancel, Scope::Typing],
            Experiment::Ties(_) => Some(Scope::Ties),
            Experiment::Beat(_) => Some(Scope::Beat),
            Experiment::Noise(_) => Some(Scope::Noise),
            Experiment::Length(_) => Some(Scope::Length),
            Experiment::Rivals(_) | Experiment::NeedsText => None,
        };
        own.into_iter().chain([Scope::Lab, Scope::Leave, Scope::General]).collect()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        let (lab, editing) = (&mut self.lab, self.editing.take());
        match (action, &mut lab.experiment) {
            (Action::NextTab(by), _) => {
                lab.open((lab.index as isize + by).rem_euclid(EXPERIMENTS.len() as isize) as usize)
            }
            (Action::Click(Target::Tab(index)), _) => lab.open(index),
            (Action::Across(by), _) => lab.across(by),
            (Action::Down(by), _) => lab.down(by),
            (Action::Pick, Experiment::Beat(beat)) => beat.pick(&lab.solution),
            (Action::Reset, Experiment::Beat(beat)) => *beat = Beat::new(&lab.solution),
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
        Go::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.editing.as_mut()
    }
}
