//! The word log in the format of the Language Activity Monitor: `hh:mm:ss CODE "content"`.

use super::PROGRAM;
use crate::profile::ProfileError;
use crate::stats::{Event, Period, WordLog};

fn coded(event: Event) -> Option<(&'static str, String)> {
    Some(match event {
        Event::Spelled(letter) => ("SPE", letter.into()),
        Event::Completed(text) => ("WPR", text),
        Event::NextWord(text) => ("NWL", text),
        Event::Abbreviation(text) => ("ABB", text),
        Event::Phrase(text) => ("PHR", text),
        Event::Correction => ("CTL", "[correction]".into()),
        Event::Paste => ("CTL", "[paste]".into()),
        Event::Finish => ("CTL", "[finish]".into()),
        Event::Cost(..) => return None,
    })
}

pub(super) fn log(log: &WordLog, period: Period, errors: &mut Vec<ProfileError>) -> String {
    let mut text = format!(
        "### CAUTION ###\n\
         This log holds what a person has said. They consented to its recording.\n\
         Respect their privacy, and pass it on only if they agree.\n\n\
         Language Activity Monitor\n\
         {PROGRAM}\n\n"
    );
    let mut day = None;
    errors.extend(log.read(period, |at, event| {
        let Some((code, content)) = coded(event) else { return };
        if day.replace(at.date()) != Some(at.date()) {
            // Programs that read such logs look for the date in just this form.
            text += &format!("*[YY-MM-DD={}]*\n", at.strftime("%y-%m-%d"));
        }
        // Quoted as in JSON, a quotation mark or a line break stays within its event.
        text += &format!("{} {code} {}\n", at.strftime("%H:%M:%S"), serde_json::json!(content));
    }));
    text
}
