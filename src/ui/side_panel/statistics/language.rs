//! The measures of language that speech therapists report.

use aid::Aid;
use aid::locale::tr;
use aid::stats::Period;
use aid::stats::figures::LANGUAGE;
use egui::Ui;

use super::parts::{bars, cards, explained};
use super::teaching::TeachingList;
use crate::ui::controls::remark;
use crate::ui::widgets;

pub(super) fn show(ui: &mut Ui, period: Period, teaching: &mut TeachingList, aid: &mut Aid) {
    let (language, state) = (aid.language(), &aid.assessment.recorder.writer.state);
    let (counts, has_consent) = (state.history.total(period), state.consent.is_some());
    let (amounts, shares) = LANGUAGE.split_at(3);
    cards(ui, amounts, &counts, language);
    widgets::heading(ui, tr!(language, "language-shares"));
    let rows: Vec<_> = shares
        .iter()
        .map(|share| {
            let length = (share.value)(&counts).unwrap_or(0.0);
            (share.name(language).to_owned(), length, share.written(&counts, language))
        })
        .collect();
    bars(ui, &rows);
    remark(ui, tr!(language, "language-shares-explanation"));

    widgets::heading(ui, tr!(language, "language-from-log"));
    match aid.assessment.word_findings(period, &aid.learning) {
        _ if !has_consent => remark(ui, tr!(language, "language-needs-log")),
        None => remark(ui, tr!(language, "language-reading")),
        Some(found) => {
            let [different, all] =
                [found.different, found.total].map(|count| language.count(count));
            let value = tr!(language, "language-logged-value", different, all);
            let about = tr!(language, "language-logged-explanation");
            explained(ui, [tr!(language, "language-logged"), &value, about], 20.0);
            teaching.show(ui, &found.teachable, &mut aid.learning, language);
        }
    }
}
