//! The parts of the printable report that hold what was measured.

use maud::{Markup, html};

use super::Report;
use super::chart::chart;
use crate::locale::{Language, tr};
use crate::stats::copy_task::about_copy_tasks;
use crate::stats::figures::{self, AMOUNTS, DETAILS, Figure, HEADLINES};
use crate::stats::{Comparison, CostlyWord, Counts, TrendStep};

/// It is kept on one sheet with its title.
pub(super) fn section(title: &str, content: &Markup) -> Markup {
    html! { section { h2 { (title) } (content) } }
}

fn in_short(total: &Counts, language: Language) -> String {
    if total.needed <= 0 {
        return tr!(language, "report-nothing-written").to_owned();
    }
    let [needed, keys, apart] =
        [total.needed as f64, total.keys(), (total.needed as f64 - total.keys()).abs()]
            .map(|count| language.decimal(count, 0));
    match total.keys() > total.needed as f64 {
        true => tr!(language, "report-more-keys", needed, keys, apart),
        false => tr!(language, "report-fewer-keys", needed, keys, apart),
    }
}

fn course(report: &Report) -> Markup {
    let (trend, language) = (report.trend(), report.request.language);
    let title = match TrendStep::suiting(report.period) {
        TrendStep::Day => tr!(language, "report-by-day"),
        TrendStep::Week => tr!(language, "report-by-week"),
    };
    let key = tr!(language, "report-marks");
    html! {
        (section(title, &chart(&trend, &[figures::SAVINGS, figures::PERFECT_SAVINGS], language)))
        (chart(&trend, &[figures::SPEED], language))
        @if !trend.marks.is_empty() {
            p.note { (key) }
            ol {
                @for mark in &trend.marks {
                    li { (language.date(mark.date)) " – " (mark.changes.join("; ")) }
                }
            }
        }
    }
}

fn figure_table(figures: &[Figure], total: &Counts, language: Language) -> Markup {
    html! {
        table.figures {
            @for figure in figures.iter().filter(|figure| (figure.value)(total).is_some()) {
                tr { th { (figure.name(language)) } td { (figure.written(total, language)) } }
            }
        }
    }
}

fn slots(total: &Counts, language: Language) -> Markup {
    let most = total.slots.into_iter().max().unwrap_or(0).max(1) as f64;
    html! {
        table.figures.slots {
            caption { (figures::about_slots(language)[0]) }
            @for (slot, count) in (1..).zip(total.slots) {
                @let width = (count as f64 / most * 100.0).round();
                tr {
                    th { (tr!(language, "figure-slot", slot)) }
                    td { .bar style={ "width:" (width) "%" } {} }
                    td { (language.decimal(count as f64, 0)) }
                }
            }
        }
    }
}

fn details(total: &Counts, language: Language) -> Markup {
    let columns = html! {
        .columns {
            (figure_table(&AMOUNTS, total, language))
            div { (figure_table(&DETAILS, total, language)) (slots(total, language)) }
        }
    };
    section(tr!(language, "report-details"), &columns)
}

fn copy_task(comparison: &Comparison, language: Language) -> Markup {
    html! {
        table.figures.compared {
            thead { tr {
                th { (comparison.title(language)) }
                @for condition in comparison.conditions(language) { th { (condition) } }
            } }
            @for row in comparison.rows(language) {
                tr { th title=(row.explanation) { (row.name) } @for value in row.values { td { (value) } } }
            }
        }
    }
}

pub(super) fn daily_use(report: &Report, total: &Counts) -> Markup {
    let language = report.request.language;
    html! {
        h2 { (tr!(language, "report-result")) }
        p { (in_short(total, language)) }
        @if *total != Counts::default() {
            .cards {
                @for figure in &HEADLINES {
                    div { b { (figure.written(total, language)) } (figure.name(language)) }
                }
            }
            (course(report))
            (details(total, language))
        }
    }
}

pub(super) fn copy_tasks(comparisons: &[&Comparison], language: Language) -> Markup {
    html! {
        @if let Some((first, rest)) = comparisons.split_first() {
            @let start = html! { p.note { (about_copy_tasks(language)) } (copy_task(first, language)) };
            (section(tr!(language, "report-copy-tasks"), &start))
            @for comparison in rest { (copy_task(comparison, language)) }
        }
    }
}

pub(super) fn words(words: &[CostlyWord], language: Language) -> Markup {
    let source = tr!(language, "report-words-source");
    let titles = [
        tr!(language, "report-words-word"),
        tr!(language, "report-words-times"),
        tr!(language, "report-words-keys"),
    ];
    let content = html! {
        p.note { (source) }
        .columns {
            @for half in words.chunks(words.len().div_ceil(2).max(1)) {
                table.figures {
                    thead { tr { @for title in titles { th { (title) } } } }
                    @for CostlyWord { word, cost } in half {
                        tr {
                            th { (word) }
                            td { (language.count(cost.times)) }
                            td { (language.count(cost.keys)) }
                        }
                    }
                }
            }
        }
    };
    section(tr!(language, "report-words"), &content)
}
