//! One line typed over the walkthrough: a message, some bits, or the name of a file to save.

use std::path::PathBuf;

use super::{Behaviour, Transition};
use crate::input::{Error, Result};
use crate::report::{self, Format, ReportOptions};
use crate::support::text::{Charset, harmless};
use crate::tui::app::{Action, Field, FileWriter, Reply, Request, Scope, Session, Work};
use crate::views::walkthrough::{Phase, Typed, Walkthrough};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Message,
    Bits,
    Save,
    /// The file exists, and the student is being asked whether to replace it.
    Overwrite,
}

pub(crate) struct Prompt {
    pub(crate) purpose: Purpose,
    pub(crate) field: Field,
}

impl Prompt {
    pub(super) fn new(purpose: Purpose, walkthrough: &Walkthrough) -> Self {
        let typed = walkthrough.typed();
        let field = match purpose {
            Purpose::Message => Field::multiline(typed.message.as_deref().unwrap_or_default()),
            Purpose::Bits => Field::multiline(typed.bits.as_deref().unwrap_or_default()),
            Purpose::Save | Purpose::Overwrite => Field::holding("huffman-solution.md"),
        };
        Self { purpose, field }
    }

    fn submit(&self, session: &mut Session) -> Result<Transition> {
        let Some(work) = &session.work else { return Ok(Transition::Back) };
        let text = Some(self.field.value().to_owned()).filter(|text| !text.is_empty());
        match self.purpose {
            Purpose::Message => {
                Self::follow(Typed { message: text, bits: None }, Phase::Encode, session)
            }
            Purpose::Bits => {
                let bits = text.filter(|text| !text.trim().is_empty());
                let typed = Typed { bits, ..work.walkthrough.typed().clone() };
                Self::follow(typed, Phase::Decode, session)
            }
            Purpose::Save | Purpose::Overwrite => {
                let request = self.saving(&work.walkthrough, session.settings.reading.charset)?;
                Ok(session.ask(request))
            }
        }
    }

    fn saving(&self, walkthrough: &Walkthrough, charset: Charset) -> Result<Request> {
        let path = PathBuf::from(self.field.value().trim());
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        let Some(format) = Format::of_extension(&extension) else {
            return Err(Error::new(
                "end the name in .html, .md, .tex, .txt, .json, .svg or .dot, to say which format",
            ));
        };
        let look = ReportOptions { charset, bold_headings: false, layout: walkthrough.layout() };
        let solution = walkthrough.solution().clone();
        report::check_size(&solution, format)?;
        let contents: FileWriter =
            Box::new(move |out| report::solution(&solution, format, look, out));
        Ok(Request::Write { path, contents, overwrite: self.purpose == Purpose::Overwrite })
    }

    /// Steps through what was typed, from the start of `phase`.
    fn follow(typed: Typed, phase: Phase, session: &mut Session) -> Result<Transition> {
        let Some(Work { walkthrough, .. }) = &mut session.work else { return Ok(Transition::Back) };
        let follow = move |walkthrough: &mut Walkthrough| {
            walkthrough.set_typed(typed).map(|()| walkthrough.go_to_start(phase))
        };
        // Where it may be slow, a job does it on a copy.
        let Some(mut copy) = walkthrough.copy_for_typing() else {
            return follow(walkthrough).map(|()| Transition::Back);
        };
        let work = move || follow(&mut copy).map(|()| copy);
        Ok(session.run("Following the message", work, |followed, session| {
            match (followed, &mut session.work) {
                (Ok(walkthrough), Some(work)) => work.walkthrough = walkthrough,
                (Ok(_), None) => {}
                (Err(error), _) => return session.complain(&error),
            }
            Transition::Back
        }))
    }
}

impl Behaviour for Prompt {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        if self.purpose == Purpose::Overwrite {
            vec![Scope::Confirm]
        } else {
            vec![Scope::Submit, Scope::Leave, Scope::Typing]
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match action {
            Action::Enter | Action::Yes => {
                self.submit(session).unwrap_or_else(|error| session.complain(&error))
            }
            Action::No => {
                self.purpose = Purpose::Save;
                Transition::Stay
            }
            _ => Transition::Stay,
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        (self.purpose != Purpose::Overwrite).then_some(&mut self.field)
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::WouldOverwrite => self.purpose = Purpose::Overwrite,
            Reply::Written(Ok(path)) => {
                session.tell(&format!("Saved as {}", harmless(&path.to_string_lossy())));
                return Transition::Back;
            }
            Reply::Written(Err(error)) => {
                self.purpose = Purpose::Save;
                session.complain(&error);
            }
            _ => {}
        }
        Transition::Stay
    }
}
