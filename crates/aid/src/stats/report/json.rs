//! Counts and figures for other programs.

use serde_json::{Value, json};

use super::{PROGRAM, Report};
use crate::stats::copy_task::{Copied, Measure};
use crate::stats::figures::{self, Unit};
use crate::stats::timing::{Pace, TimingCounts};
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

fn copy_task(run: &Comparison) -> Value {
    let conditions = run.totals().map(|trial| {
        let fields = [
            ("slots_shown", json!(trial.slots)),
            ("access", json!(trial.access)),
            ("sentences", json!(trial.sentences)),
            ("errors_percent", json!(trial.error_percent().map(rounded))),
        ];
        with(summary(&trial.counts), fields)
    });
    let sentence = |copied: &Copied| {
        let is_counted = run.counted_pairs().any(|[first, _]| first.pair == copied.pair);
        let fields = [
            ("pair", json!(copied.pair)),
            ("condition", json!(usize::from(copied.is_second_setup))),
            ("sentence", json!(copied.sentence)),
            ("counted", json!(is_counted)),
            ("errors_percent", json!(Measure::Errors.of(copied).map(rounded))),
        ];
        with(summary(&copied.counts), fields)
    };
    let compared = Measure::ALL.map(|measure| {
        let (spreads, difference) = (run.spreads(measure), run.difference(measure));
        let found = json!({
            "means": spreads.map(|spread| Some(rounded(spread?.mean))),
            "deviations": spreads.map(|spread| spread?.deviation.map(rounded)),
            "difference": difference.map(|difference| rounded(difference.mean)),
            "interval": difference.and_then(|difference| Some(difference.interval()?.map(rounded))),
        });
        (measure.key(), found)
    });
    json!({
        "at": run.at,
        "planned_sentences": run.planned,
        "excluded": run.excluded,
        "conditions": conditions,
        "sentences": run.copies.iter().map(sentence).collect::<Value>(),
        "compared": with(json!({}), compared),
    })
}

fn timing((pace, counts): (Pace, TimingCounts)) -> Value {
    let fields = [
        ("pace", json!(pace)),
        ("mean_reaction_ms", json!(counts.mean_reaction_ms().map(rounded))),
        ("reaction_deviation_ms", json!(counts.reaction_deviation_ms().map(rounded))),
    ];
    with(json!(counts), fields)
}

pub(super) fn report(report: &Report) -> Value {
    let Report { request, history, period, before, logged, teachable } = report;
    let day = |(date, counts)| with(summary(&counts), [("date", json!(date))]);
    let before =
        before.map(|period| json!({ "period": period, "total": summary(&history.total(period)) }));
    json!({
        "version": 1,
        "program": PROGRAM,
        "created": request.today,
        "name": request.name,
        "clinician": request.clinician,
        "notes": request.notes,
        "period": period,
        "incomplete": report.is_incomplete(),
        "settings": history.setup_on(period.to),
        "total": summary(&history.total(*period)),
        "before": before,
        "days": history.days(*period).into_iter().map(day).collect::<Value>(),
        "marks": report.trend_of(*period).marks,
        "timing": history.timings(report.span()).into_iter().map(timing).collect::<Value>(),
        "copy_tasks": report.runs().into_iter().map(copy_task).collect::<Value>(),
        "logged_words": logged.as_ref().map(|logged| json!({ "total": logged.total, "different": logged.different })),
        "costliest": request.words.then(|| report.costliest()),
        "worth_teaching": request.words.then_some(teachable),
    })
}
