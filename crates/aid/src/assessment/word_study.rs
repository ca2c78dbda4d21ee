//! Reading the word log for the page on language, without making the window wait.

use std::path::Path;
use std::sync::Arc;

use crate::learning::Learning;
use crate::session::BarSettings;
use crate::stats::{LoggedWords, Period, Simulation, TeachableWord, WordLog, worth_teaching};
use crate::task::{Task, Wake};

pub(super) const WORDS_LISTED: usize = 10;

#[derive(Default)]
pub struct WordFindings {
    pub total: u64,
    pub different: u64,
    pub teachable: Vec<TeachableWord>,
}

#[derive(Default)]
pub(super) struct WordStudy {
    /// The period, and its words when it was read.
    asked: Option<(Period, i64)>,
    task: Option<Task<WordFindings>>,
    pub findings: Option<WordFindings>,
}

impl WordStudy {
    /// Starts anew if the question has changed, once the last one is answered.
    pub fn ask(
        &mut self,
        question: (Period, i64),
        (profile, wake): (&Path, &Wake),
        (learning, bar): (&Learning, BarSettings),
    ) {
        let Some(model) = learning.model().cloned() else { return };
        if self.task.is_some() || self.asked == Some(question) {
            return;
        }
        if self.asked.replace(question).is_some_and(|(period, _)| period != question.0) {
            self.findings = None;
        }
        let (log, personal) = (WordLog::of(profile), learning.personal().cloned());
        self.task = Some(Task::start(wake, move || {
            let (LoggedWords { total, different, costs }, _) = LoggedWords::read(&log, question.0);
            let personal = personal.map(Arc::unwrap_or_clone);
            let simulation = Simulation { personal, ..Simulation::new(model, bar) };
            WordFindings {
                total,
                different,
                teachable: worth_teaching(&simulation, &costs, WORDS_LISTED),
            }
        }));
    }

    pub fn poll(&mut self) {
        if let Some(answer) = Task::finish(&mut self.task) {
            self.findings = Some(answer.unwrap_or_default());
        }
    }

    pub fn is_busy(&self) -> bool {
        self.task.is_some()
    }
}
