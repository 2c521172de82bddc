//! Explore: choosing, sorting and finding symbols, and going from one into the walkthrough.

use super::{Behaviour, Transition, Walk, moved_round, other_tree, walk};
use crate::huffman::SymbolId;
use crate::tui::app::{Action, Field, Scope, Session, Target, Work};
use crate::views::explore::{ExploreView, Scroll};
use crate::views::walkthrough::Phase;

#[derive(Default)]
pub(crate) struct Explore {
    pub(crate) search: Option<Search>,
}

#[derive(Default)]
pub(crate) struct Search {
    pub(crate) field: Field,
    pub(crate) matches: Vec<SymbolId>,
    pub(crate) current: usize,
    /// What was chosen before, in case the search is given up.
    before: Option<SymbolId>,
}

impl Explore {
    fn search(&mut self, action: Action, work: &mut Work, pane: (usize, usize)) {
        let Some(search) = &mut self.search else { return };
        match action {
            Action::Down(by) if !search.matches.is_empty() => {
                search.current = moved_round(Some(search.current), by, search.matches.len());
                work.explorer.choose(search.matches[search.current]);
            }
            Action::No => {
                work.explorer.chosen = search.before;
                self.search = None;
            }
            Action::Enter => {
                if !search.matches.is_empty()
                    && let Some(place) = work.explorer.use_in_view()
                {
                    work.explorer.go_to_use(place, pane);
                }
                self.search = None;
            }
            _ => {}
        }
    }
}

fn walk_from(phase: Phase, work: &mut Work) -> Transition {
    work.walkthrough.go_to_start(phase);
    Transition::Instead(Walk::default().into())
}

impl Behaviour for Explore {
    fn scopes(&self, session: &Session) -> Vec<Scope> {
        let Some(Work { explorer, walkthrough, .. }) = &session.work else {
            return vec![Scope::Leave];
        };
        if self.search.is_some() {
            return vec![Scope::Search, Scope::Cancel, Scope::Typing];
        }
        let mut scopes = vec![Scope::Explore];
        if let Some(symbol) = explorer.chosen {
            if explorer.text().is_some() {
                scopes.push(Scope::Uses);
            }
            if explorer.merge_that_took(symbol).is_some() {
                scopes.push(Scope::Merged);
            }
        }
        scopes.push(Scope::Sorting);
        if explorer.solution().weighted {
            scopes.push(Scope::Weighed);
        }
        if explorer.text().is_some() {
            scopes.push(Scope::Passage);
        }
        if walk::traceable(walkthrough).is_some() {
            scopes.push(Scope::Traceable);
        }
        scopes.extend([Scope::Keep, Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let Some(work) = &mut session.work else { return Transition::Back };
        if self.search.is_some() {
            self.search(action, work, session.last_frame.passage_size);
            return Transition::Stay;
        }
        let (explorer, pane) = (&mut work.explorer, session.last_frame.passage_size);
        match action {
            Action::Down(by) => explorer.move_by(by),
            Action::Click(Target::Row(row)) => explorer.choose_row(row),
            Action::Click(Target::Node(node)) if explorer.borrowed.is_none() => {
                explorer.choose(node)
            }
            Action::Across(by) => explorer.sort_along(by),
            Action::Reverse => explorer.reverse(),
            Action::Find => {
                self.search = Some(Search { before: explorer.chosen, ..Search::default() })
            }
            Action::Page(by) => explorer.scroll(Scroll::Pages(by), pane),
            Action::Leap(by) => explorer.scroll(Scroll::Twentieths(by), pane),
            Action::First => explorer.scroll(Scroll::Start, pane),
            Action::Last => explorer.scroll(Scroll::End, pane),
            Action::NextUse(by) => {
                let place = if by > 0 { explorer.next_use() } else { explorer.previous_use() };
                if let Some(place) = place {
                    explorer.go_to_use(place, pane);
                }
            }
            Action::View => {
                explorer.picture = match explorer.picture {
                    ExploreView::Tree => ExploreView::Chart,
                    ExploreView::Chart => ExploreView::Tree,
                };
            }
            Action::OtherTree if explorer.borrowed.is_some() => explorer.compare_with(None),
            Action::OtherTree => return Transition::to(other_tree::menu()),
            Action::ToMerge => {
                if let Some(symbol) = explorer.chosen {
                    work.walkthrough.go_to_taking(symbol);
                    return Transition::Instead(Walk::default().into());
                }
            }
            Action::ToEncode => {
                let Some(place) = explorer.use_in_view() else { return Transition::Stay };
                explorer.go_to_use(place, pane);
                if let Err(error) = work.walkthrough.go_to_encoding(place) {
                    return session.complain(&error);
                }
                return Transition::Instead(Walk::default().into());
            }
            Action::Click(Target::Tab(tab)) if tab < Walk::EXPLORE_TAB => {
                return walk_from(Phase::ALL[tab], work);
            }
            Action::NextTab(1) => return walk_from(Phase::Count, work),
            Action::NextTab(_) => return walk_from(Phase::Result, work),
            _ => return walk::open_screen(action, session),
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.search.as_mut().map(|search| &mut search.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let (Some(search), Some(work)) = (&mut self.search, &mut session.work) else { return };
        (search.matches, search.current) = (work.explorer.find(search.field.value()), 0);
        if let Some(&first) = search.matches.first() {
            work.explorer.choose(first);
        }
    }
}
