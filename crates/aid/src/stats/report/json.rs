//! Counts and figures for other programs.

use serde_json::{Value, json};

use super::{PROGRAM, Report};
use crate::stats::figures::{self, Unit};
use crate::stats::{Comparison, Counts, rounded};

/// Every count, and every figure that follows from them. A figure without a basis is null.
pub fn summary(counts: &Counts) -> Value {
    let mut summary = json!(counts);
    for figure in figures::all().filter(|figure| figure.unit != Unit::Count) {
        summary[figure.key] = json!((figure.value)(counts).map(rounded));
    }
    summary
}

fn with<const N: usize>(mut object: Value, fields: [(&str, Value); N]) -> Value {
    fields.into_iter().for_each(|(name, value)| object[name] = value);
    object
}

fn copy_task(Comparison { at, planned, trials }: &Comparison) -> Value {
    let conditions = trials.each_ref().map(|trial| {
        let fields = [
            ("slots_shown", json!(trial.slots)),
            ("sentences", json!(trial.sentences)),
            ("errors_percent", json!(trial.error_percent().map(rounded))),
        ];
        with(summary(&trial.counts), fields)
    });
    json!({ "at": at, "planned_sentences": planned, "conditions": conditions })
}

pub(super) fn report(report: &Report) -> Value {
    let Report { request, history, period, words } = report;
    let day = |(date, counts)| with(summary(&counts), [("date", json!(date))]);
    json!({
        "version": 1,
        "program": PROGRAM,
        "created": request.today,
        "name": request.name,
        "period": period,
        "incomplete": history.is_incomplete(*period),
        "settings": history.setup_on(period.to),
        "total": summary(&history.total(*period)),
        "days": history.days(*period).into_iter().map(day).collect::<Value>(),
        "marks": report.trend().marks,
        "copy_tasks": history.copy_tasks(*period).map(copy_task).collect::<Value>(),
        "costliest": request.words.then_some(words),
    })
}
