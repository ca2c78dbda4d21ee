//! The figures of this message, of today and of a period, and the small ones that always show.

use aid::assessment::Assessment;
use aid::locale::{Language, tr};
use aid::stats::figures::{self, AMOUNTS, DETAILS, Figure, HEADLINES, SAVINGS};
use aid::stats::{Counts, Period, Recorder};
use egui::Ui;
use jiff::civil::Date;

use super::parts::{bars, cards, explained, figure, side_by_side, tight};
use super::period_choice::PeriodChoice;
use crate::ui::controls::{remark, strong};
use crate::ui::{theme, widgets};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Scope {
    Message,
    #[default]
    Today,
    Period,
}

fn counts_of_day(recorder: &Recorder, day: Date) -> Counts {
    recorder.writer.state.history.total(Period { from: day, to: day })
}

fn private_note(language: Language) -> &'static str {
    tr!(language, "figures-private")
}

/// The savings of this message and of today, and a line while the word log is on.
pub(in crate::ui) fn show_live(ui: &mut Ui, assessment: &Assessment, language: Language) {
    let (recorder, today) = (&assessment.recorder, assessment.today());
    let scopes = [
        (tr!(language, "figures-message"), *recorder.message()),
        (tr!(language, "figures-today"), counts_of_day(recorder, today)),
    ];
    tight(ui, |ui| {
        strong(ui, SAVINGS.name(language));
        if recorder.private {
            return remark(ui, private_note(language));
        }
        ui.columns(2, |columns| {
            for (ui, (scope, counts)) in columns.iter_mut().zip(scopes) {
                let savings = figures::live_savings(&counts)
                    .map_or("–".into(), |ksr| language.percent(ksr));
                figure(ui, scope, &savings, 28.0);
                remark(ui, scope);
            }
        });
        if recorder.is_logging_words() {
            strong(ui, tr!(language, "figures-word-log-on"));
        }
    });
}

fn group(ui: &mut Ui, figures: &[Figure], counts: &Counts, language: Language) {
    for two in figures.chunks(2) {
        side_by_side(ui, 2, |ui, column| {
            let Some(figure) = two.get(column) else { return };
            let value = figure.written(counts, language);
            ui.set_max_width(ui.available_width() - theme::GAP);
            explained(ui, [figure.name(language), &value, figure.explanation(language)], 18.0);
        });
    }
}

fn show_counts(ui: &mut Ui, counts: &Counts, language: Language) {
    cards(ui, &HEADLINES, counts, language);
    widgets::heading(ui, tr!(language, "figures-effort"));
    group(ui, &DETAILS, counts, language);
    widgets::heading(ui, tr!(language, "figures-amounts"));
    group(ui, &AMOUNTS, counts, language);
    let [title, explanation] = figures::about_slots(language);
    widgets::heading(ui, title);
    remark(ui, explanation);
    let row = |(slot, count): (usize, i64)| {
        let name = tr!(language, "figure-slot", slot);
        (name, count as f64, language.decimal(count as f64, 0))
    };
    bars(ui, &(1..).zip(counts.slots).map(row).collect::<Vec<_>>());
}

impl Scope {
    pub fn choose(&mut self, ui: &mut Ui, language: Language) -> Self {
        let scopes = [
            (Self::Message, tr!(language, "figures-this-message")),
            (Self::Today, tr!(language, "figures-today")),
            (Self::Period, tr!(language, "figures-period")),
        ];
        *self = widgets::choice(ui, &scopes, Some(*self)).unwrap_or(*self);
        *self
    }

    /// `preview` is what the review of an unfinished message adds.
    pub fn show(
        self,
        ui: &mut Ui,
        (recorder, today): (&Recorder, Date),
        period: &mut PeriodChoice,
        preview: Option<Counts>,
        language: Language,
    ) {
        let history = &recorder.writer.state.history;
        let counts = match self {
            Self::Message => preview.into_iter().chain([*recorder.message()]).sum(),
            Self::Today => counts_of_day(recorder, today),
            Self::Period => {
                let Some(period) = period.show(ui, today, language) else { return };
                strong(ui, &period.closed(history, today).written(language));
                history.total(period)
            }
        };
        if recorder.private {
            remark(ui, private_note(language));
        }
        show_counts(ui, &counts, language);
    }
}
