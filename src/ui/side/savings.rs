//! The keystroke savings since the window was opened.

use egui::{RichText, Ui};

use crate::profile::Language;
use crate::stats::Tally;
use crate::ui::theme;

pub(super) fn show(ui: &mut Ui, tally: Tally, language: Language) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.heading(language.pick("Gesparte Tastendrücke", "Keystrokes saved"));
        let figure = tally.ksr().map_or("–".to_owned(), |ksr| language.percent(ksr));
        ui.label(RichText::new(figure).font(theme::strong(44.0)).color(theme::ACCENT));
        let [typed, selections, needed] =
            [tally.typed, tally.selections, tally.needed].map(|count| language.count(count));
        ui.label(theme::remark(language.pick(
            format!("{typed} getippt + {selections} gewählt\nstatt {needed} ohne Hilfe"),
            format!("{typed} typed + {selections} selected\ninstead of {needed} without help"),
        )));
    });
}
