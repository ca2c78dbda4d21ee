//! The word log in the format of the Language Activity Monitor: `hh:mm:ss CODE "content"`.
//!
//! CoughDrop's reader takes the codes SPE, WPR and SMP, a date only from a CTL line, and all
//! between the outer quotation marks as it stands. It passes over any other CTL line.

use super::PROGRAM;
use crate::profile::ProfileError;
use crate::stats::store::{Revision, RevisionKind};
use crate::stats::{Event, Period, WordLog};

fn control(what: &str) -> String {
    format!("CTL *[{what}]*")
}

/// No line of the log can hold a line break.
fn content(text: &str, line: impl Fn(&str) -> String) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, part) in text.split('\n').enumerate() {
        lines.extend((number > 0).then(|| control("NEW LINE")));
        lines.extend((!part.is_empty()).then(|| line(&part.replace(char::is_control, " "))));
    }
    lines
}

fn coded(code: &str, text: &str) -> Vec<String> {
    content(text, |part| format!("{code} \"{part}\""))
}

/// `caret` is how many characters a reader of the log takes to be behind the caret.
fn revised(Revision { kind, behind, removed, added }: Revision, caret: &mut usize) -> Vec<String> {
    let moves = std::mem::replace(caret, behind) != behind;
    let mut lines = Vec::from_iter(moves.then(|| control(&format!("CARET={behind}"))));
    let removal = if kind == RevisionKind::Corrected { "DELETE" } else { "REPLACE" };
    lines.extend((removed > 0).then(|| control(&format!("{removal}={removed}"))));
    lines.extend(match kind {
        RevisionKind::Spelled => coded("SPE", &added),
        RevisionKind::Predicted => coded("WPR", &added),
        RevisionKind::Stored => coded("SMP", &added),
        RevisionKind::Corrected | RevisionKind::Pasted => {
            content(&added, |part| control(&format!("INSERT={part}")))
        }
    });
    lines
}

fn lines(event: Event, caret: &mut usize) -> Vec<String> {
    match event {
        Event::Begun(unknown) => {
            *caret = 0;
            vec![control(&format!("BEGIN={unknown}"))]
        }
        Event::Revised(revision) => revised(revision, caret),
        Event::Said(text) => {
            [vec![control("ASIDE")], coded("SMP", &text.replace('\n', " "))].concat()
        }
        Event::Finish => vec![control("FINISH")],
        Event::Words(_) | Event::Cost(..) => Vec::new(),
        Event::Spelled(letter) => coded("SPE", &letter.to_string()),
        Event::Completed(text) | Event::NextWord(text) => coded("WPR", &text),
        Event::Abbreviation(text) | Event::Phrase(text) => coded("SMP", &text),
        Event::Correction => vec![control("CORRECTION")],
        Event::Paste => vec![control("PASTE")],
    }
}

pub(super) fn log(log: &WordLog, period: Period, errors: &mut Vec<ProfileError>) -> String {
    let mut text = format!(
        "### CAUTION ###\n\
         This log holds what a person has said. They consented to its recording.\n\
         Respect their privacy, and pass it on only if they agree.\n\n\
         Language Activity Monitor\n\
         {PROGRAM}\n\n"
    );
    let (mut day, mut caret) = (None, 0);
    errors.extend(log.read(period, |at, event| {
        let time = at.strftime("%H:%M:%S");
        for line in lines(event, &mut caret) {
            if day.replace(at.date()) != Some(at.date()) {
                text +=
                    &format!("{time} {}\n", control(&at.strftime("YY-MM-DD=%y-%m-%d").to_string()));
            }
            text += &format!("{time} {line}\n");
        }
    }));
    text
}
