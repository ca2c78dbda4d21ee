//! The searchable list of learned words: add, correct, forget, and take a forgetting back.

use aid::learning::{FoundWords, Learned, Learning};
use aid::locale::{Language, tr};
use aid::profile::{WordEdit, single_word};
use egui::{Button, Key, RichText, Role, Ui, WidgetInfo};
use language::personal::LearnedWord;
use language::text::{fold, normalize};

use super::word_entry::WordEntry;
use crate::ui::controls::{Portion, button, button_for, button_if, remark, strong};
use crate::ui::{theme, widgets};

#[derive(Default)]
pub(super) struct WordsPage {
    entry: WordEntry,
    query: String,
    shown: Portion<25>,
    shown_forgotten: Portion<3>,
    /// The word that is open for editing, and the correction so far.
    open: Option<(String, String)>,
}

impl WordsPage {
    pub fn show(&mut self, ui: &mut Ui, learning: &mut Learning, language: Language) {
        self.entry.show(ui, learning, language);
        let (learned, found) = (learning.learned(), learning.found_words());
        let label = tr!(language, "words-search");
        let field = widgets::text_field(ui, label, &mut self.query);
        if field.changed() {
            (self.shown, self.open) = (Portion::default(), None);
        }
        let folded = fold(&normalize(self.query.trim()));
        let mut edit = self.unlisted(ui, learned, found, language);
        // The next word must not land in the typist's message.
        if edit.is_some() || (field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)))
        {
            field.request_focus();
        }
        edit = self.forgotten(ui, &learned.forgotten, &folded, language).or(edit);
        edit = self.list(ui, found, language).or(edit);

        learning.search_words(folded, self.shown.length());
        edit.into_iter().for_each(|edit| learning.edit_word(edit));
    }

    /// What can be done with a word that is on neither list.
    fn unlisted(
        &self,
        ui: &mut Ui,
        learned: &Learned,
        found: &FoundWords,
        language: Language,
    ) -> Option<WordEdit> {
        let word = single_word(&self.query)?;
        let is_listed = found.words.iter().any(|listed| listed.text == word)
            || learned.personal.as_ref()?.is_forgotten(&word);
        if is_listed {
            return None;
        }
        ui.columns(2, |columns| {
            let add = button_for(&mut columns[0], tr!(language, "words-add"), &word);
            let forget = tr!(language, "words-never");
            let forget = button_for(&mut columns[1], forget, &word);
            if add {
                Some(WordEdit::Add { word })
            } else {
                forget.then_some(WordEdit::Forget { word })
            }
        })
    }

    fn forgotten(
        &mut self,
        ui: &mut Ui,
        forgotten: &[String],
        folded: &str,
        language: Language,
    ) -> Option<WordEdit> {
        let words: Vec<_> = forgotten.iter().filter(|word| fold(word).contains(folded)).collect();
        if words.is_empty() {
            return None;
        }
        let count = tr!(language, "amount-words", count = words.len());
        widgets::heading(ui, &tr!(language, "words-forgotten", words = count));
        let mut edit = None;
        for &word in words.iter().take(self.shown_forgotten.length()) {
            ui.columns(2, |columns| {
                columns[0].horizontal(|ui| ui.add(egui::Label::new(word).truncate()));
                let label = tr!(language, "words-again");
                if button_for(&mut columns[1], label, word) {
                    edit = Some(WordEdit::TakeBack { word: word.clone() });
                }
            });
        }
        self.shown_forgotten.offer_more(ui, words.len(), language);
        edit
    }

    fn list(&mut self, ui: &mut Ui, found: &FoundWords, language: Language) -> Option<WordEdit> {
        let count = tr!(language, "amount-words", count = found.total);
        widgets::heading(ui, &tr!(language, "words-learned", words = count));
        if found.total > 0 {
            remark(ui, tr!(language, "words-hint"));
        }
        let mut edit = None;
        for word in &found.words {
            match &mut self.open {
                Some((open, correction)) if *open == word.text => {
                    let outcome = widgets::card(ui, |ui| editor(ui, open, correction, language));
                    if let Some(chosen) = outcome {
                        (edit, self.open) = (chosen, None);
                    }
                }
                _ if row(ui, word, language) => {
                    self.open = Some((word.text.clone(), word.text.clone()));
                    ui.request_repaint();
                }
                _ => {}
            }
        }
        self.shown.offer_more(ui, found.total, language);
        edit
    }
}

fn row(ui: &mut Ui, word: &LearnedWord, language: Language) -> bool {
    let count = match word.count {
        0 => tr!(language, "words-added").to_owned(),
        count => format!("{}×", language.count(count.into())),
    };
    let button = Button::new(RichText::new(&word.text)).right_text(theme::remark(&count));
    let response = widgets::wide(ui, button.truncate());
    response
        .widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{}, {count}", word.text)));
    response.clicked()
}

/// Returns something when the editor is to close: the edit, if one was chosen.
fn editor(
    ui: &mut Ui,
    word: &str,
    correction: &mut String,
    language: Language,
) -> Option<Option<WordEdit>> {
    strong(ui, word);
    widgets::text_field(ui, tr!(language, "words-spelling"), correction);
    let to = single_word(correction).filter(|to| to != word);
    let (word, mut outcome) = (word.to_owned(), None);
    ui.columns(3, |columns| {
        if button_if(&mut columns[0], to.is_some(), tr!(language, "words-correct")) {
            outcome = Some(to.map(|to| WordEdit::Correct { word: word.clone(), to }));
        }
        if button(&mut columns[1], tr!(language, "words-forget")) {
            outcome = Some(Some(WordEdit::Forget { word }));
        }
        if button(&mut columns[2], tr!(language, "words-leave")) {
            outcome = Some(None);
        }
    });
    outcome
}
