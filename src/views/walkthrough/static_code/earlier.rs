//! What earlier phases worked out, which stays in view as far as there is room.

use super::StaticStepper;
use crate::solution::Layout;
use crate::support::text::words::count;
use crate::views::scene::{Pane, Scene, Table, Tape};
use crate::views::walkthrough::{Phase, QueueView};

impl StaticStepper {
    pub(super) fn with_earlier_work<'a>(&'a self, mut scene: Scene<'a>, phase: Phase) -> Scene<'a> {
        match phase {
            Phase::Count | Phase::Queue => {}
            Phase::Merge if self.view != QueueView::OnPaper(Layout::Queue) => {}
            Phase::Merge => scene.earlier.extend(self.counts().map(Into::into)),
            Phase::Codes | Phase::Encode | Phase::Decode => {
                scene.earlier.extend(self.counts().map(Into::into));
                scene.earlier.extend(self.finished_working().map(Into::into));
            }
            // Some pages are about the tree, and show it themselves.
            Phase::Result if matches!(scene.main, Pane::Tree(_)) => {}
            Phase::Result => scene.recap = Some(Box::new(self.recap())),
        }
        scene
    }

    fn counts(&self) -> Option<Table<'_>> {
        let title = if self.source().text.is_some() { "Frequencies" } else { "Weights" };
        self.solution.weighted.then(|| self.weight_table(title))
    }

    fn finished_working(&self) -> Option<Table<'_>> {
        let (run, working) = self.solution.run().zip(self.working.as_ref())?;
        let merges = run.merge_count();
        (merges > 0).then(|| working.of_run(self.figure(&run.tree), run, merges, merges))
    }

    fn recap(&self) -> Scene<'_> {
        let mut scene = Scene::new(self.traced(None), "").side(self.code_table(|_| false));
        // The figures are for the input's own text, so no other message may stand beside them.
        if self.own_message.is_none() {
            let status = count(self.message_bits, self.solution.unit());
            let tape = self.encoded_tape("Encoded", self.message().len(), None);
            scene = scene.bottom(Tape { status, share: usize::MAX, ..tape });
        }
        self.with_earlier_work(scene, Phase::Codes)
    }
}
