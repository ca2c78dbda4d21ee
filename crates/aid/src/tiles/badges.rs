//! The modes that are on, as the badges beside the message name them.

use crate::assessment::CopyStep;
use crate::profile::Language;

/// What is on, in words.
#[derive(Clone, Copy)]
pub struct Modes<'a> {
    pub private: bool,
    /// The message was written in private mode, which is off by now.
    pub stays_private: bool,
    pub logs_words: bool,
    pub task: Option<&'a CopyStep>,
    pub dwell_paused: bool,
    pub scan_rests: bool,
    /// Another program has the keyboard.
    pub switch_is_unheard: bool,
    pub forgotten: Option<&'a str>,
}

impl Modes<'_> {
    pub fn badges(self, language: Language) -> Vec<String> {
        let fixed = [
            (self.private, "Privat: nichts wird gespeichert", "Private: nothing is stored"),
            (self.stays_private, "Diese Nachricht bleibt privat", "This message stays private"),
            (self.logs_words && !self.private, "Wortprotokoll an", "Word log on"),
            (self.dwell_paused, "Verweilen pausiert", "Dwell paused"),
            (
                self.scan_rests && !self.switch_is_unheard,
                "Taster startet das Scannen",
                "The switch starts scanning",
            ),
            (
                self.switch_is_unheard,
                "Für den Taster hier klicken",
                "Click here for the switch to work",
            ),
        ];
        let fixed = fixed.into_iter().filter(|badge| badge.0);
        let task = self.task.map(|CopyStep { number, total, paused, .. }| match paused {
            true => language.pick("Test angehalten", "Task paused").to_owned(),
            false => language.pick(
                format!("Satz {number} von {total}"),
                format!("Sentence {number} of {total}"),
            ),
        });
        let forgotten = self.forgotten.map(|word| {
            language.pick(format!("„{word}“ vergessen"), format!("“{word}” forgotten"))
        });
        fixed
            .map(|(_, german, english)| language.pick(german, english).to_owned())
            .chain(task)
            .chain(forgotten)
            .collect()
    }
}
