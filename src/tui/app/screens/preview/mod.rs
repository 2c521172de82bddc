//! Showing how a table was read, and letting the student correct it.

pub(crate) mod read_as;

use std::sync::Arc;

use itertools::Itertools;

use self::read_as::ReadAs;
use super::{Behaviour, Transition, choose, moved_round};
use crate::huffman::Choice;
use crate::input::table::{self, ColumnName, ColumnPair, Selection};
use crate::input::{Result, Source};
use crate::solution::StaticSolution;
use crate::tui::app::{Action, Scope, Session, Settings, Target};

pub(crate) struct Preview {
    choice: PreviewChoice,
    pub(crate) rows: Vec<PreviewRow>,
    /// The most cells in a row, and at least 1.
    pub(crate) width: usize,
    /// The columns of the symbols and of their values, if it is read down the page.
    pub(crate) columns: Option<[usize; 2]>,
    pub(crate) outcome: Result<Arc<StaticSolution>>,
    pub(crate) row: usize,
    pub(crate) column: usize,
}

/// A text, and how the student wants it read.
#[derive(Clone)]
struct PreviewChoice {
    text: Arc<str>,
    /// The file that it came from. A typed text has none.
    file: Option<Arc<Source>>,
    read_as: ReadAs,
    selection: Selection,
}

pub(crate) struct PreviewRow {
    pub(crate) line: usize,
    /// A line that was not cut is one cell.
    pub(crate) cells: Vec<String>,
    pub(crate) is_skipped: bool,
}

impl Preview {
    pub(super) fn of_typed(text: &str, read_as: ReadAs, settings: &Settings) -> Self {
        let selection = Selection::on_screen();
        PreviewChoice { text: text.into(), file: None, read_as, selection }.read(settings)
    }

    /// `None` if the file is not text, or is too long to be a table.
    pub(crate) fn of_file(file: &Arc<Source>, settings: &Settings) -> Option<Self> {
        let text = file.text_up_to(usize::MAX)?;
        let read_as = ReadAs::likely(&text, &settings.reading)[0];
        let (file, selection) = (Some(file.clone()), Selection::on_screen());
        Some(PreviewChoice { text: text.into(), file, read_as, selection }.read(settings))
    }

    pub(crate) fn read_as(&self) -> ReadAs {
        self.choice.read_as
    }

    pub(crate) fn file_name(&self) -> Option<&str> {
        self.choice.file.as_ref().map(|file| &*file.title)
    }

    /// Reads the text again, and keeps the cursor on its line.
    fn change(&self, choice: PreviewChoice, session: &mut Session) -> Transition {
        let settings = session.settings.clone();
        let read = move || choice.read(&settings);
        session.run_for("Reading the table", read, |old: &mut Self, new: Self, _| {
            let line = |preview: &Self| preview.rows.get(old.row).map(|row| row.line);
            let first_on_line = new.rows.iter().position(|row| Some(row.line) == line(old));
            let row = if line(&new) == line(old) { old.row } else { first_on_line.unwrap_or(0) };
            *old = Self { row, column: old.column.min(new.width - 1), ..new };
            Transition::Stay
        })
    }

    fn open(&self, session: &mut Session) -> Transition {
        let PreviewChoice { file, read_as, selection, .. } = &self.choice;
        let source = match (&self.outcome, file) {
            (Err(error), _) => return session.complain(error),
            (_, Some(file)) if *read_as == ReadAs::Text && selection.marked_lines.is_empty() => {
                file.clone()
            }
            (Ok(solution), Some(file)) if solution.weighted => {
                Arc::new(Source { title: file.title.clone(), ..Source::clone(&solution.source) })
            }
            (Ok(solution), _) => return session.open_typed(solution.clone()),
        };
        session.open_source(source, None)
    }
}

impl PreviewChoice {
    fn read(self, settings: &Settings) -> Preview {
        let (grid, table) = match self.read_as {
            ReadAs::Table(kind) => {
                let (grid, table) = table::examine(&self.text, kind, &self.selection);
                (grid.rows, table.unwrap_or_default())
            }
            _ => Default::default(),
        };
        let mut cut_lines = grid.into_iter().into_group_map_by(|row| row.line);
        let skipped = table.skipped.iter().chain(&table.other_figures).counts();
        let mut rows = Vec::new();
        for (line, text) in (1..).zip(Selection::default().lines_of(&self.text)) {
            let is_skipped = skipped.contains_key(&line) || !self.selection.includes(line);
            let row = |cells| PreviewRow { line, cells, is_skipped };
            match cut_lines.remove(&line) {
                Some(cut) => rows.extend(cut.into_iter().map(|it| row(it.cells))),
                None if text.trim().is_empty() => {}
                None => rows.push(row(vec![text])),
            }
        }
        let width = rows.iter().map(|row| row.cells.len()).fold(1, usize::max);
        let outcome = self.read_as.solve(&self.text, &self.selection, settings);
        Preview { choice: self, rows, width, columns: table.columns, outcome, row: 0, column: 0 }
    }
}

impl Behaviour for Preview {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let mut scopes = Vec::from_iter((self.width > 1).then_some(Scope::PreviewColumns));
        scopes.push(Scope::Preview);
        scopes.extend(self.choice.file.is_some().then_some(Scope::PreviewOfFile));
        scopes.extend([Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let mut choice = self.choice.clone();
        match action {
            Action::Enter => return self.open(session),
            Action::Edit => return Transition::edit(&choice.text, session),
            Action::NextTab(by) => choice.read_as = choice.read_as.turned(by),
            Action::Click(Target::Tab(index)) => choice.read_as = ReadAs::ALL[index].0,
            Action::Reset => choice.selection = Selection::on_screen(),
            Action::Pick if let Some(row) = self.rows.get(self.row) => {
                if choice.selection.marked_lines.remove(&row.line).is_none() {
                    choice.selection.marked_lines.insert(row.line, row.is_skipped);
                }
            }
            Action::UseColumn(role) => {
                let mut columns = self.columns.unwrap_or([0, 1]);
                if columns[1 - role] == self.column {
                    columns.reverse();
                }
                columns[role] = self.column;
                choice.selection.columns = Some(ColumnPair(columns.map(ColumnName::of_index)));
            }
            Action::Across(by) => {
                self.column = moved_round(Some(self.column), by, self.width);
                return Transition::Stay;
            }
            _ => {
                choose(&mut self.row, self.rows.len(), action);
                return Transition::Stay;
            }
        }
        self.change(choice, session)
    }
}
