//! The searchable list of learned words: add, correct, forget, and take a forgetting back.

use aid::profile::{Language, WordEdit, single_word};
use egui::{Button, RichText, Role, Ui, WidgetInfo};
use language::personal::{LearnedWord, Personal};
use language::text::{fold, normalize};

use super::controls::{Portion, WORDS, button, button_for, button_if, counted, remark, strong};
use super::keeper::Learned;
use crate::ui::notice::say;
use crate::ui::work::Task;
use crate::ui::{theme, widgets};

#[derive(Default)]
struct Found {
    words: Vec<LearnedWord>,
    total: usize,
}

/// The word itself comes first, then those that the base model lacks, as typos are among them.
fn search(personal: &Personal, folded: &str, most: usize) -> Found {
    let mut words: Vec<_> =
        personal.words().filter(|word| fold(&word.text).contains(folded)).collect();
    words.sort_by_cached_key(|word| {
        let text = fold(&word.text);
        (text != folded, !word.is_new, word.count > 0, std::cmp::Reverse(word.count), text)
    });
    let total = words.len();
    words.truncate(most);
    Found { words, total }
}

#[derive(Default)]
pub(super) struct WordsPage {
    query: String,
    is_current: bool,
    searching: Option<Task<Found>>,
    found: Found,
    shown: Portion<25>,
    shown_forgotten: Portion<3>,
    /// The word that is open for editing, and the correction so far.
    open: Option<(String, String)>,
}

impl WordsPage {
    pub fn search_again(&mut self) {
        self.is_current = false;
    }

    pub fn poll(&mut self) {
        if let Some(found) = self.searching.as_ref().and_then(Task::poll) {
            (self.searching, self.found) = (None, found.unwrap_or_default());
        }
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.searching.is_some()
    }

    pub fn show(&mut self, ui: &mut Ui, learned: &Learned, language: Language) -> Option<WordEdit> {
        let label = language.pick("Wort suchen oder hinzufügen", "Find or add a word");
        if widgets::text_field(ui, label, &mut self.query).changed() {
            (self.is_current, self.shown, self.open) = (false, Portion::default(), None);
        }
        let folded = fold(&normalize(self.query.trim()));
        let mut edit = self.unlisted(ui, learned, language);
        edit = self.forgotten(ui, &learned.forgotten, &folded, language).or(edit);
        edit = self.list(ui, language).or(edit);

        if let Some(personal) = &learned.personal
            && !self.is_current
            && self.searching.is_none()
        {
            let (personal, most) = (personal.clone(), self.shown.length());
            self.searching = Some(Task::start(ui, move || search(&personal, &folded, most)));
            self.is_current = true;
        }
        edit
    }

    /// What can be done with a word that is on neither list.
    fn unlisted(&self, ui: &mut Ui, learned: &Learned, language: Language) -> Option<WordEdit> {
        let word = single_word(&self.query)?;
        let is_listed = self.found.words.iter().any(|listed| listed.text == word)
            || learned.personal.as_ref()?.is_forgotten(&word);
        if is_listed {
            return None;
        }
        ui.columns(2, |columns| {
            let add = button_for(&mut columns[0], language.pick("Hinzufügen", "Add"), &word);
            let forget = language.pick("Nie vorschlagen", "Never suggest");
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
        let count = counted(words.len() as u64, WORDS, language);
        widgets::heading(ui, &say!(language, "Vergessen: {count}", "Forgotten: {count}"));
        let mut edit = None;
        for &word in words.iter().take(self.shown_forgotten.length()) {
            ui.columns(2, |columns| {
                columns[0].horizontal(|ui| ui.add(egui::Label::new(word).truncate()));
                let label = language.pick("Wieder vorschlagen", "Suggest again");
                if button_for(&mut columns[1], label, word) {
                    edit = Some(WordEdit::TakeBack { word: word.clone() });
                }
            });
        }
        self.shown_forgotten.offer_more(ui, words.len(), language);
        edit
    }

    fn list(&mut self, ui: &mut Ui, language: Language) -> Option<WordEdit> {
        let count = counted(self.found.total as u64, WORDS, language);
        widgets::heading(ui, &say!(language, "Gelernt: {count}", "Learned: {count}"));
        if self.found.total > 0 {
            remark(
                ui,
                language.pick(
                    "Klicken Sie ein Wort an, um es zu ändern.",
                    "Click a word to change it.",
                ),
            );
        }
        let mut edit = None;
        for word in &self.found.words {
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
        self.is_current &= !self.shown.offer_more(ui, self.found.total, language);
        edit
    }
}

fn row(ui: &mut Ui, word: &LearnedWord, language: Language) -> bool {
    let count = match word.count {
        0 => language.pick("hinzugefügt", "added").to_owned(),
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
    widgets::text_field(ui, language.pick("Richtig geschrieben", "Correct spelling"), correction);
    let to = single_word(correction).filter(|to| to != word);
    let (word, mut outcome) = (word.to_owned(), None);
    ui.columns(3, |columns| {
        if button_if(&mut columns[0], to.is_some(), language.pick("Berichtigen", "Correct")) {
            outcome = Some(to.map(|to| WordEdit::Correct { word: word.clone(), to }));
        }
        if button(&mut columns[1], language.pick("Vergessen", "Forget")) {
            outcome = Some(Some(WordEdit::Forget { word }));
        }
        if button(&mut columns[2], language.pick("So lassen", "Leave it")) {
            outcome = Some(None);
        }
    });
    outcome
}
