//! Where a student is in a lesson, and what they have answered.

use super::{Control, Exhibit, Lesson, LessonPage, PageState};
use crate::input::Result;
use crate::support::text::Charset;
use crate::support::wrap_around::moved_round;
use crate::views::scene::{Pane, Scene, Span, Text};

pub(crate) struct Visit {
    pub(crate) lesson: &'static Lesson,
    pages: Vec<OpenPage>,
    /// One past the last page is the exercise.
    pub(crate) index: usize,
}

pub(crate) struct OpenPage {
    pub(crate) page: &'static LessonPage,
    exhibit: Box<dyn Exhibit>,
    state: PageState,
    /// The choice that is pointed at, and then the one that was made.
    pub(crate) choice: usize,
}

pub(crate) enum LessonStep<'a> {
    Page(&'a OpenPage),
    Exercise,
}

impl Visit {
    pub(crate) fn new(lesson: &'static Lesson) -> Result<Self> {
        let open = |page: &'static LessonPage| {
            let state =
                if page.choices.is_empty() { PageState::Trying(0) } else { PageState::Asking };
            Ok(OpenPage { page, exhibit: (page.exhibit)()?, state, choice: 0 })
        };
        Ok(Self { lesson, pages: lesson.pages.iter().map(open).collect::<Result<_>>()?, index: 0 })
    }

    pub(crate) fn place(&self) -> LessonStep<'_> {
        self.pages.get(self.index).map_or(LessonStep::Exercise, LessonStep::Page)
    }

    pub(crate) fn page_mut(&mut self) -> Option<&mut OpenPage> {
        self.pages.get_mut(self.index)
    }

    pub(crate) fn turn_to(&mut self, index: usize) {
        self.index = index.min(self.pages.len());
    }
}

impl OpenPage {
    pub(crate) fn is_asking(&self) -> bool {
        self.state == PageState::Asking
    }

    /// Whether ↑ and ↓ have anything to move through, once the question is answered.
    pub(crate) fn can_try(&self) -> bool {
        self.exhibit.positions() > 0
    }

    pub(crate) fn control(&self) -> Option<Control> {
        self.exhibit.control()
    }

    pub(crate) fn answer(&mut self, choice: usize) {
        if choice < self.page.choices.len() {
            (self.choice, self.state) = (choice, PageState::Answered);
        }
    }

    /// Among the choices while the page asks, and then among the exhibit's positions.
    pub(crate) fn move_by(&mut self, by: isize) {
        let (choices, positions) = (self.page.choices.len(), self.exhibit.positions());
        match self.state {
            PageState::Asking => self.choice = moved_round(Some(self.choice), by, choices),
            PageState::Answered => self.state = PageState::Trying(moved_round(None, by, positions)),
            PageState::Trying(at) => {
                self.state = PageState::Trying(moved_round(Some(at), by, positions))
            }
        }
    }

    pub(crate) fn move_to(&mut self, position: usize) {
        if !self.is_asking() && position < self.exhibit.positions() {
            self.state = PageState::Trying(position);
        }
    }

    pub(crate) fn adjust(&mut self, by: isize) {
        let position = self.start_trying();
        self.exhibit.adjust(position, by);
    }

    pub(crate) fn pick(&mut self) {
        let position = self.start_trying();
        self.exhibit.pick(position);
    }

    fn start_trying(&mut self) -> usize {
        let position = self.state.shown();
        self.state = PageState::Trying(position);
        position
    }

    pub(crate) fn scene(&self, charset: Charset) -> Scene<'_> {
        let mut scene = self.exhibit.scene(self.state);
        if !self.page.text.is_empty() {
            scene = scene.top(Text::plain(self.page.title, self.page.text));
        }
        // In ASCII, ≤ must become <=. One character in its place would say something false.
        for pane in scene.top.iter_mut().chain([&mut scene.main]) {
            if let Pane::Text(text) = pane {
                for span in text.lines.iter_mut().flatten() {
                    span.text = charset.expand(&span.text);
                }
            }
        }
        match self.state {
            PageState::Asking => scene.narration = Span::default(),
            PageState::Answered => scene.narration = self.verdict(),
            PageState::Trying(_) => {}
        }
        scene
    }

    fn verdict(&self) -> Span {
        let (made, then) = (&self.page.choices[self.choice], self.page.then);
        let text = match self.page.choices.iter().find(|choice| choice.is_right) {
            Some(right) if !made.is_right => {
                format!("{} The answer is: {}.\n{then}", made.why, right.text)
            }
            _ => format!("Yes. {}\n{then}", made.why),
        };
        Span::verdict(made.is_right, &text)
    }
}
