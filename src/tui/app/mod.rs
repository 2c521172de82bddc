//! The state machine: key → [`Action`] → [`App::update`].
//!
//! It does no I/O and reads no clock. Time and finished I/O arrive as [`Event`]s, and what it wants
//! done leaves as [`Request`]s.

mod action;
mod bindings;
mod event;
mod field;
mod job;
pub(crate) mod keys;
mod motion;
pub(crate) mod screens;
mod session;
mod work;

use std::time::Duration;

use crossterm::event::KeyEvent;

pub(crate) use self::action::{Action, Scope};
pub(crate) use self::event::{
    Event, FileWriter, FolderEntry, FrameReport, Reply, Request, ScrollRange, Target,
};
pub(crate) use self::field::{Field, typed_char};
use self::job::DuringJob;
pub(crate) use self::job::Job;
use self::screens::{CourseScreen, Help, Home, LessonScreen, Screen, Transition};
pub(crate) use self::session::{Session, Settings};
pub(crate) use self::work::{Opened, Work};
use crate::views::scene::Span;

pub(crate) struct App {
    pub(crate) session: Session,
    /// The screen in front, and those that Esc goes back to. The last of those is the home screen.
    pub(crate) screen: Screen,
    behind: Vec<Screen>,
    /// How far the student has scrolled away from what the screen would show by itself.
    pub(crate) scroll: (isize, isize),
}

impl App {
    /// `first` says which screen to open on.
    pub(crate) fn new(settings: Settings, first: impl FnOnce(&mut Session) -> Transition) -> Self {
        let mut session = Session::new(settings);
        let transition = first(&mut session);
        let mut app =
            Self { session, screen: Home::default().into(), behind: Vec::new(), scroll: (0, 0) };
        app.go(transition);
        app.read_progress_for_home();
        app
    }

    pub(crate) fn update(&mut self, event: Event) {
        if matches!(event, Event::Key(_) | Event::Paste(_) | Event::Click(_)) {
            self.session.motion.key_pressed(self.session.now);
        }
        match event {
            Event::Key(key) => self.press(key),
            Event::Paste(text) => self.edit(|field| field.paste(&text)),
            Event::Click(target) => self.act(Action::Click(target)),
            Event::Wheel(across, down) => self.act(Action::Scroll(across, down)),
            Event::Drawn(report) => {
                self.scroll.0 = self.scroll.0.clamp(report.across.least, report.across.most);
                self.scroll.1 = self.scroll.1.clamp(report.down.least, report.down.most);
                self.session.last_frame = report;
            }
            Event::Time(now) => {
                self.session.now = now;
                self.screen.behaviour_mut().tick(&mut self.session);
            }
            Event::Quit => self.act(Action::Quit),
            Event::Done(Reply::Synced(synced)) => self.session.synced(*synced),
            Event::Job(status) => self.session.job = status,
            Event::Done(Reply::Finished(finish)) => {
                let transition = finish(&mut self.screen, &mut self.session);
                self.go(transition);
            }
            Event::Done(reply) => {
                let transition = self.screen.behaviour_mut().on_reply(reply, &mut self.session);
                self.go(transition);
            }
        }
    }

    /// The bindings in force, most particular first.
    pub(crate) fn scopes(&self) -> Vec<Scope> {
        self.in_force(self.screen.behaviour().scopes(&self.session))
    }

    /// Those of them that matter now.
    pub(crate) fn footer_scopes(&self) -> Vec<Scope> {
        let screen = self.screen.behaviour();
        self.in_force(match (self.session.job, screen.during_job()) {
            (None, _) => screen.footer_scopes(&self.session),
            (Some(_), DuringJob::Settings) => vec![Scope::Setting],
            (Some(_), _) => Vec::new(),
        })
    }

    fn in_force(&self, mut scopes: Vec<Scope>) -> Vec<Scope> {
        scopes.retain(|&scope| scope != Scope::Leave || !self.behind.is_empty());
        if self.session.job.is_some() {
            scopes.insert(0, Scope::Job);
        }
        scopes.push(Scope::Always);
        scopes
    }

    /// When something will next change with no key pressed.
    pub(crate) fn next_wake(&self) -> Option<Duration> {
        let frame = self.session.motion.next_frame(self.session.now);
        frame.into_iter().chain(self.screen.behaviour().next_wake(&self.session)).min()
    }

    /// The text field that keys go to, if there is one.
    pub(crate) fn field(&mut self) -> Option<&Field> {
        self.screen.behaviour_mut().field().map(|field| &*field)
    }

    pub(crate) fn is_bound(&self, key: KeyEvent) -> bool {
        keys::action(&self.scopes(), key).is_some()
    }

    pub(crate) fn take_requests(&mut self) -> Vec<Request> {
        self.session.take_requests()
    }

    fn press(&mut self, key: KeyEvent) {
        match keys::action(&self.scopes(), key) {
            Some(action) => self.act(action),
            None => self.edit(|field| field.press(key)),
        }
    }

    fn edit(&mut self, change: impl FnOnce(&mut Field) -> Result<(), &'static str>) {
        let screen = self.screen.behaviour_mut();
        let Some(field) = screen.field() else { return };
        let before = field.value().to_owned();
        self.session.notice = change(field).err().map(|why| Span::verdict(false, why));
        if field.value() != before {
            screen.edited(&mut self.session);
            self.scroll = (0, 0);
        }
    }

    fn act(&mut self, action: Action) {
        if let Action::Scroll(across, down) = action {
            // The next frame says how far that can go.
            self.scroll = (self.scroll.0 + across, self.scroll.1 + down);
            return;
        }
        (self.session.notice, self.scroll) = (None, (0, 0));
        let transition = match action {
            Action::Quit => {
                self.leave_all();
                self.session.remember_input();
                self.session.ask(Request::Quit)
            }
            Action::Suspend => self.session.ask(Request::Suspend),
            Action::Help => Transition::to(Help { scopes: self.scopes() }),
            Action::Open if matches!(self.screen, Screen::Home(_)) => Transition::Stay,
            Action::Open => Transition::to(Home::default()),
            Action::Lesson(idea) => LessonScreen::open(idea, &mut self.session),
            Action::Back => Transition::Back,
            Action::Stop => self.stop_job(),
            // The same key clears the line in every other field.
            Action::Undo
                if let Some(field) = self.screen.behaviour_mut().field()
                    && !field.is_empty() =>
            {
                *field = Field::default();
                Transition::Stay
            }
            other => self.screen.behaviour_mut().act(other, &mut self.session),
        };
        self.go(transition);
    }

    fn leave_all(&mut self) {
        for screen in self.behind.iter_mut().chain([&mut self.screen]) {
            screen.behaviour_mut().leave(&mut self.session);
        }
    }

    /// The home screen depends on it, and another tutor may have changed it.
    fn read_progress_for_home(&mut self) {
        if matches!(self.screen, Screen::Home(_)) {
            self.session.read_progress();
        }
    }

    fn go(&mut self, transition: Transition) {
        match transition {
            Transition::Stay => return,
            Transition::To(screen) => self.behind.push(std::mem::replace(&mut self.screen, screen)),
            Transition::Instead(screen) => {
                std::mem::replace(&mut self.screen, screen).behaviour_mut().leave(&mut self.session)
            }
            Transition::Back => {
                if let Some(screen) = self.behind.pop() {
                    self.go(Transition::Instead(screen));
                }
            }
            Transition::Onward => match self.behind.last() {
                Some(Screen::Course(_) | Screen::Quiz(_) | Screen::Exam(_)) => {
                    self.go(Transition::Back);
                }
                _ => {
                    let course = CourseScreen::new(&mut self.session);
                    self.go(Transition::Instead(course.into()));
                }
            },
            Transition::Afresh(screens) => {
                self.leave_all();
                (self.screen, self.behind) = (Home::default().into(), Vec::new());
                for screen in screens {
                    self.go(Transition::to(screen));
                }
            }
        }
        self.scroll = (0, 0);
        self.read_progress_for_home();
    }
}
