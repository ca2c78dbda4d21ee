//! The report as one printable page that needs no other file. maud escapes all that is spliced in.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::findings::{self, section};
use super::{PROGRAM, Report};
use crate::locale::{Language, tr};
use crate::stats::copy_task::about_errors;
use crate::stats::{Counts, Setup, figures};

const NOTHING_BUT_STYLE: &str = "default-src 'none'; style-src 'unsafe-inline'";

fn facts(rows: &[(&str, String)]) -> Markup {
    html! { table.facts { @for (name, value) in rows { tr { th { (name) } td { (value) } } } } }
}

fn header(Report { request, history, period, .. }: &Report, title: &str) -> Markup {
    let language = request.language;
    let is_used = |counts: &Counts| counts.keys() > 0.0 || counts.shortcuts > 0;
    let used = history.days(*period).into_values().filter(is_used).count();
    let [used, all] = [used as f64, period.length() as f64].map(|days| language.decimal(days, 0));
    let today = language.date(request.today);
    let rows = [
        (tr!(language, "report-name"), request.name.clone()),
        (tr!(language, "report-period"), period.written(language)),
        (tr!(language, "report-days-of-use"), tr!(language, "report-days-of-all", used, all)),
        (
            tr!(language, "report-created"),
            tr!(language, "report-created-with", today, program = PROGRAM),
        ),
    ];
    let subtitle = tr!(language, "report-subtitle");
    let warning = tr!(language, "report-incomplete");
    html! {
        header {
            h1 { (title) }
            p.note { (subtitle) }
            (facts(&rows))
            @if history.is_incomplete(*period) { p.warning { (warning) } }
        }
    }
}

fn settings(setup: &Setup, language: Language) -> Markup {
    let title = tr!(language, "report-settings");
    let rows = setup.rows(language);
    let halves = rows.chunks(rows.len().div_ceil(2));
    section(title, &html! { .columns { @for half in halves { (facts(half)) } } })
}

fn definitions(has_copy_tasks: bool, language: Language) -> Markup {
    let terms = figures::all().map(|figure| [figure.name(language), figure.explanation(language)]);
    let content = html! {
        p.note { (tr!(language, "report-method")) }
        p.formula { (tr!(language, "report-formula")) }
        p.note { (tr!(language, "report-keys")) }
        dl {
            @for [name, explanation] in terms.chain(has_copy_tasks.then(|| about_errors(language))) {
                div { dt { (name) } dd { (explanation) } }
            }
        }
        .columns.signature {
            p.note { (tr!(language, "report-place-and-date")) }
            p.note { (tr!(language, "report-signature")) }
        }
    };
    section(tr!(language, "report-definitions"), &content)
}

pub(super) fn page(report: &Report) -> Markup {
    let Report { request, history, period, words } = report;
    let language = request.language;
    let title = tr!(language, "report-title");
    let copy_tasks: Vec<_> = history.copy_tasks(*period).collect();
    html! {
        (DOCTYPE)
        html lang=(language.code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(NOTHING_BUT_STYLE);
                title { (title) ", " (period.written(language)) }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                (header(report, title))
                (findings::daily_use(report, &history.total(*period)))
                (findings::copy_tasks(&copy_tasks, language))
                @if let Some(setup) = history.setup_on(period.to) { (settings(setup, language)) }
                @if !words.is_empty() { (findings::words(words, language)) }
                (definitions(!copy_tasks.is_empty(), language))
            }
        }
    }
}
