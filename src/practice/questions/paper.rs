//! Runs of questions, and the choice of their seeds.
//!
//! A question is *telling* if none of the usual wrong methods happens to give its right answer.
//! For a course's paper `luck.rs` decides that, so a change to marking never changes a paper.
//! Where the tutor is free to pick the seed, the marker itself decides: here for a whole paper,
//! and in `seed_choice.rs` for one question.

use itertools::Itertools;

use super::seed_choice::{self, Candidate};
use super::{Course, Question, Topic};
use crate::huffman::Choice;
use crate::practice::{Level, Mistake, Random};

/// How many seeds are tried before the best so far will do. What a course's seed gives depends on
/// this, and on the wrong answers of its topics.
const TRIES: usize = 60;

/// All that it takes to make a question again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct QuestionId {
    pub(crate) topic: Topic,
    pub(crate) level: Level,
    pub(crate) seed: u64,
}

/// The first draw with no flaws, or else the one with the fewest. `flaws` is told the fewest so
/// far, and may stop counting there.
fn best<T>(mut draw: impl FnMut() -> T, flaws: impl Fn(&T, usize) -> usize) -> T {
    let mut best = draw();
    let mut fewest = flaws(&best, usize::MAX);
    for _ in 1..TRIES {
        if fewest == 0 {
            break;
        }
        let other = draw();
        let count = flaws(&other, fewest);
        if count < fewest {
            (best, fewest) = (other, count);
        }
    }
    best
}

impl QuestionId {
    pub(crate) fn question(self) -> Question {
        self.topic.question(self.level, self.seed)
    }

    /// A question of the tutor's choosing, and the short seed of the paper that begins with it.
    pub(crate) fn picked(topic: Topic, level: Level, random: &mut Random) -> (Self, u64) {
        // The same as the first of `Paper::ids`, for a paper on this one topic.
        let first_of = |seed| Self { topic, level, seed: Random::new(seed, "paper").seed() };
        let draw = |random: &mut Random| {
            let seed = random.short_seed();
            let question = first_of(seed).question();
            Candidate { seed, flaws: question.wrong_answers_accepted().count(), question }
        };
        let seed = seed_choice::pick(draw, random);
        (first_of(seed), seed)
    }

    fn telling(topic: Topic, level: Level, random: &mut Random) -> Self {
        best(|| Self { topic, level, seed: random.seed() }, |id, _| id.question().lucky_methods())
    }

    /// A telling question of the same kind with other numbers, on which `mistake` would show.
    pub(crate) fn afresh(self, mistake: Option<Mistake>, random: &mut Random) -> Self {
        let missed = self.question();
        let flaws = |id: &Self, _| {
            let question = id.question();
            let marked = question.wrong_answers().map(|(earlier, it)| question.mark(&earlier, it));
            let mut named = marked.filter_map(|marking| marking.err()?.mistake());
            let is_hidden = mistake.is_some_and(|mistake| !named.contains(&mistake));
            let is_same = question.prompt == missed.prompt
                && question.exhibit() == missed.exhibit()
                && question.answer() == missed.answer();
            // Each flaw outweighs all those after it.
            1000 * usize::from(is_same)
                + 100 * usize::from(question.variety != missed.variety)
                + 10 * usize::from(is_hidden)
                + question.wrong_answers_accepted().count()
        };
        best(|| Self { seed: random.seed(), ..self }, flaws)
    }
}

/// An endless run of questions. An exam and a worksheet with the same seed both begin it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Paper {
    pub(crate) seed: u64,
    pub(crate) level: Level,
    /// None means the course's topics, or with no course the core ones.
    pub(crate) topics: Vec<Topic>,
    pub(crate) course: Option<Course>,
}

impl Paper {
    pub(crate) const USUAL_LENGTH: usize = 10;

    /// The course that sets this paper. Topics that were asked for by name come before it.
    pub(crate) fn set_by(&self) -> Option<Course> {
        self.course.filter(|_| self.topics.is_empty())
    }

    /// How many questions an exam has. A course has fewer, as two of them are long.
    pub(crate) fn exam_length(&self) -> usize {
        if self.set_by().is_some() { 6 } else { Self::USUAL_LENGTH }
    }

    /// The same paper with a short seed of the tutor's choosing, on which the first `count`
    /// questions accept as few wrong methods and guesses as possible.
    pub(crate) fn with_telling_seed(self, count: usize, random: &mut Random) -> Self {
        let flaws = |paper: &Self, fewest| {
            let mut accepted = 0;
            for id in paper.ids().take(count.min(Self::USUAL_LENGTH)) {
                accepted += id.question().wrong_answers_accepted().take(fewest - accepted).count();
                if accepted == fewest {
                    break;
                }
            }
            accepted
        };
        best(|| Self { seed: random.short_seed(), ..self.clone() }, flaws)
    }

    /// Every topic comes up once before any comes up again.
    pub(crate) fn ids(&self) -> Box<dyn Iterator<Item = QuestionId>> {
        if let Some(course) = self.set_by() {
            return Box::new(of_course(course, self.level, self.seed));
        }
        let chosen = |topic: &Topic| {
            if self.topics.is_empty() { topic.is_core() } else { self.topics.contains(topic) }
        };
        let (topics, level) = (Topic::all().filter(chosen).collect_vec(), self.level);
        let mut random = Random::new(self.seed, "paper");
        let round = move || {
            let topics = random.shuffled(topics.clone()).into_iter();
            topics.map(|topic| QuestionId { topic, level, seed: random.seed() }).collect_vec()
        };
        Box::new(std::iter::repeat_with(round).flatten())
    }
}

/// A long question and then two short ones, again and again, each as telling as can be found.
fn of_course(course: Course, level: Level, seed: u64) -> impl Iterator<Item = QuestionId> {
    let mut random = Random::new(seed, course.name());
    let (mut long, mut short) = (Vec::new(), Vec::new());
    (0..3).cycle().filter_map(move |place| {
        let (waiting, all) = match place {
            0 => (&mut long, course.long_topics()),
            _ => (&mut short, course.topics()),
        };
        if waiting.is_empty() {
            *waiting = random.shuffled(all);
        }
        Some(QuestionId::telling(waiting.pop()?, level, &mut random))
    })
}
