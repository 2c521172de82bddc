//! The lab: choosing an experiment, and passing keys to it.

use std::sync::Arc;

use super::{Behaviour, Transition, moved_round};
use crate::input::{Origin, Result, samples};
use crate::solution::StaticSolution;
use crate::tui::app::{Action, Field, Scope, Session, Target, Work};
use crate::views::lab::beat::BeatHuffman;
use crate::views::lab::{EXPERIMENTS, Experiment, Lab};

pub(crate) struct LabScreen {
    pub(crate) lab: Lab,
    /// A code word that is being typed.
    pub(crate) editing: Option<Field>,
}

impl LabScreen {
    /// On the current input. Samples stand in if there is none, or if it has no text.
    pub(super) fn open(session: &mut Session) -> Transition {
        let sample = |name| {
            let origin = Origin::Sample(samples::named(name)?);
            origin.load(&session.settings.reading).ok().map(Arc::new)
        };
        let current = session.work.as_ref().and_then(Work::source);
        let text =
            current.clone().filter(|source| source.text.is_some()).or_else(|| sample("prose"));
        let convention = session.recipe().convention;
        let Some((source, text)) = current.or_else(|| sample("abracadabra")).zip(text) else {
            return Transition::Stay;
        };
        let set_up = move || Lab::new(source, text, convention);
        session.run("Setting up the lab", set_up, |lab, session| {
            Transition::try_to(lab.map(|lab| Self { lab, editing: None }), session)
        })
    }

    fn switch_to(&mut self, index: usize, session: &mut Session) -> Transition {
        let Some(set_up) = self.lab.setup(index) else {
            self.lab.reopen(index);
            return Transition::Stay;
        };
        session.run_for("Running the experiment", set_up, move |screen: &mut Self, ready, _| {
            screen.lab.open(index, ready);
            Transition::Stay
        })
    }

    /// Replaces the experiment with a changed copy, since each change builds a tree.
    fn change(
        &self,
        session: &mut Session,
        changed: impl FnOnce(&StaticSolution) -> Result<Experiment> + Send + 'static,
    ) -> Transition {
        let solution = self.lab.solution.clone();
        let change = move || changed(&solution);
        session.run_for("Building the tree", change, |screen: &mut Self, changed, session| {
            match changed {
                Ok(experiment) => (screen.lab.experiment, screen.editing) = (experiment, None),
                Err(error) => return session.complain(&error),
            }
            Transition::Stay
        })
    }

    fn pick(&self, mut beat: Box<BeatHuffman>, session: &mut Session) -> Transition {
        self.change(session, move |solution| {
            beat.pick(solution);
            Ok(Experiment::Beat(beat))
        })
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
                let index = moved_round(Some(lab.index), by, EXPERIMENTS.len());
                return self.switch_to(index, session);
            }
            (Action::Click(Target::Tab(index)), _) => return self.switch_to(index, session),
            (Action::Down(by) | Action::Across(by), Experiment::Ties(ties)) => {
                // Up and down change the rule on the left, which is side 0.
                let (mut ties, side) = (ties.clone(), usize::from(action == Action::Across(by)));
                return self.change(session, move |solution| {
                    ties.turn(side, by, solution);
                    Ok(Experiment::Ties(ties))
                });
            }
            (Action::Across(by), _) => lab.across(by),
            (Action::Down(by), Experiment::Beat(beat)) => {
                beat.select(beat.selected.saturating_add_signed(by))
            }
            (Action::Pick, Experiment::Beat(beat)) => {
                let beat = beat.clone();
                return self.pick(beat, session);
            }
            (Action::Reset, Experiment::Beat(_)) => {
                return self.change(session, |solution| {
                    Ok(Experiment::Beat(BeatHuffman::new(solution).into()))
                });
            }
            (Action::Click(Target::Row(symbol) | Target::Node(symbol)), Experiment::Beat(beat))
                if symbol < lab.solution.source.len() =>
            {
                beat.select(symbol);
                let beat = beat.clone();
                return self.pick(beat, session);
            }
            (Action::Enter, Experiment::Beat(beat)) => match editing {
                None => self.editing = Some(Field::holding(beat.code())),
                Some(field) => {
                    let (mut beat, typed) = (beat.clone(), field.value().to_owned());
                    self.editing = Some(field);
                    return self.change(session, move |solution| {
                        beat.edit(&typed, solution)?;
                        Ok(Experiment::Beat(beat))
                    });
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
