//! What an import of phrases would add, category by category.

use aid::locale::{Language, tr};
use aid::phrase_library::PhraseLibrary;
use aid::wording::excerpt;
use egui::Ui;

use crate::ui::controls::{Portion, button, main_button, remark, strong};
use crate::ui::widgets::card;

const SHOWN_PHRASES: usize = 3;
const SHOWN_CHARS: usize = 90;

pub(super) fn show(
    ui: &mut Ui,
    library: &mut PhraseLibrary,
    shown: &mut Portion<10>,
    language: Language,
) {
    let Some(proposal) = &mut library.proposal else { return };
    let ticked = proposal.categories.iter().filter(|(_, is_ticked)| *is_ticked);
    let count: usize = ticked.map(|(category, _)| category.phrases.len()).sum();
    let abbreviations = proposal.abbreviations.len();
    let attached = proposal.attachments.phrases.len();
    let ticked = proposal.categories.iter().filter(|(_, is_ticked)| *is_ticked);
    let new = ticked.flat_map(|(category, _)| &category.phrases);
    let recordings = attached + new.filter(|phrase| !phrase.recording.is_empty()).count();
    strong(ui, &tr!(language, "boards-preview", count));
    for (name, count) in [
        (tr!(language, "boards-new-abbreviations"), abbreviations),
        (tr!(language, "boards-new-recordings"), recordings),
        (tr!(language, "boards-known"), proposal.known),
        (tr!(language, "boards-unplayable-files"), proposal.left_out.files.len()),
    ] {
        if count > 0 {
            remark(ui, &format!("{name}: {}", language.count(count as u64)));
        }
    }
    let (discards, accepts) = ui.columns(2, |columns| {
        let discards = button(&mut columns[0], tr!(language, "learn-discard"));
        (
            discards,
            main_button(
                &mut columns[1],
                count + abbreviations + attached > 0,
                tr!(language, "boards-accept"),
            ),
        )
    });
    for (category, is_ticked) in proposal.categories.iter_mut().take(shown.length()) {
        card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.checkbox(is_ticked, format!("{} ({})", category.name, category.phrases.len()));
            for phrase in category.phrases.iter().take(SHOWN_PHRASES) {
                remark(ui, &excerpt([phrase.text.as_str()].into_iter(), SHOWN_CHARS));
            }
        });
    }
    shown.offer_more(ui, proposal.categories.len(), language);
    if accepts {
        library.accept_import();
    } else if discards {
        library.proposal = None;
    }
}
