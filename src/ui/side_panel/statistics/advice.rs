//! What the typist's own figures say about the settings.

use aid::Aid;
use aid::locale::tr;
use aid::stats::TextTable;
use aid::stats::advice::{self, Advice};
use aid::stats::figures::{PASSED_OVER, PASSED_OVER_KEYS};
use aid::stats::timing::{Pace, timing_tables};
use egui::Ui;

use super::parts::{bars, side_by_side};
use super::table::table;
use crate::ui::controls::{button, button_for, remark, strong};
use crate::ui::widgets;

/// The bar is also learned after more letters, but then there is little left to save.
const LETTERS_SHOWN: usize = 4;

fn offer(ui: &mut Ui, advice: Advice, aid: &mut Aid) {
    let language = aid.language();
    widgets::card(ui, |ui| {
        strong(ui, &advice.written(language));
        if let Advice::Change(change) = advice
            && button_for(ui, tr!(language, "advice-apply"), &change.written(language))
        {
            aid.apply_advice(change);
        }
    });
}

/// It stands below the offer, so that a second press on Apply does not take it back.
fn applied(ui: &mut Ui, is_about_pace: bool, aid: &mut Aid) {
    let (language, Some(applied)) = (aid.language(), aid.applied_advice()) else { return };
    if applied.change.is_of_pace() != is_about_pace {
        return;
    }
    widgets::card(ui, |ui| {
        let [change, before] = [applied.change, applied.back].map(|each| each.written(language));
        strong(ui, &tr!(language, "advice-applied", change));
        let left = aid.trial_left();
        if let Some(left) = left {
            ui.label(tr!(language, "advice-on-trial", seconds = left.as_secs()));
        }
        side_by_side(ui, 1 + usize::from(left.is_some()), |ui, column| match column {
            0 if button(ui, &tr!(language, "advice-take-back", before)) => aid.take_advice_back(),
            1 if button(ui, tr!(language, "advice-keep-it")) => aid.keep_trial(),
            _ => {}
        });
    });
}

fn timing(ui: &mut Ui, aid: &mut Aid) {
    let (language, today) = (aid.language(), aid.assessment.today());
    let mut timings = aid.assessment.recorder.writer.state.history.timings(advice::recent(today));
    let Some(pace) = Pace::of(&aid.settings.access) else {
        widgets::heading(ui, tr!(language, "report-timing"));
        return remark(ui, tr!(language, "advice-no-pace"));
    };
    timings.retain(|(other, _)| other.name(language) == pace.name(language));
    let counts = timings.iter().find(|timing| timing.0 == pace).map(|timing| timing.1);
    let ms = language.count(pace.ms().into());
    widgets::heading(ui, &tr!(language, "advice-pace-now", name = pace.name(language), ms));
    offer(ui, advice::on_pace(pace, &counts.unwrap_or_default()), aid);
    applied(ui, true, aid);
    timing_tables(&timings, language).iter().for_each(|timings| table(ui, timings));
    remark(
        ui,
        match pace {
            Pace::StepMs(_) => tr!(language, "advice-step-rule"),
            Pace::DwellMs(_) => tr!(language, "advice-dwell-rule"),
        },
    );
}

fn overlooking(ui: &mut Ui, aid: &mut Aid) {
    let (language, today) = (aid.language(), aid.assessment.today());
    let history = &aid.assessment.recorder.writer.state.history;
    let counts = history.total(advice::recent(today));
    let advice =
        advice::on_overlooking(&advice::under_present_settings(history, today), &aid.settings);
    widgets::heading(ui, tr!(language, "advice-overlooked"));
    offer(ui, advice, aid);
    applied(ui, false, aid);
    let mut cost = TextTable::new([tr!(language, "advice-last-days"), ""]);
    for figure in [PASSED_OVER, PASSED_OVER_KEYS] {
        cost.add(figure.name(language), [figure.written(&counts, language)]);
    }
    let minutes = (PASSED_OVER_KEYS.value)(&counts).and(advice::minutes_overlooking(&counts));
    cost.add(
        tr!(language, "advice-minutes"),
        [minutes.map_or("–".into(), |time| language.decimal(time, 1))],
    );
    table(ui, &cost);
    remark(ui, tr!(language, "advice-overlooked-rule"));

    strong(ui, tr!(language, "advice-attention"));
    let row = |letters: usize| {
        let rate = aid.prediction.attention().miss_rate(aid.settings.access.method, letters);
        let percent = f64::from(rate) * 100.0;
        (tr!(language, "advice-after-letters", count = letters), percent, language.percent(percent))
    };
    bars(ui, &(0..LETTERS_SHOWN).map(row).collect::<Vec<_>>());
    remark(ui, tr!(language, "advice-attention-explanation"));
}

pub(super) fn show(ui: &mut Ui, aid: &mut Aid) {
    timing(ui, aid);
    overlooking(ui, aid);
}
