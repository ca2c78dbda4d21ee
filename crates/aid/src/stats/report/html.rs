//! The report as one printable page that needs no other file. maud escapes all that is spliced in.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::findings::{self, section};
use super::{PROGRAM, Report};
use crate::profile::Language;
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
        ("Name", request.name.clone()),
        (language.pick("Zeitraum", "Period"), period.written(language)),
        (
            language.pick("Tage mit Nutzung", "Days of use"),
            format!("{used} {} {all}", language.pick("von", "of")),
        ),
        (
            language.pick("Erstellt", "Created"),
            format!("{today} {} {PROGRAM}", language.pick("mit", "with")),
        ),
    ];
    let subtitle = language.pick(
        "Unterstützte Kommunikation mit Wortvorhersage, gemessen bei der täglichen Nutzung",
        "Augmentative communication with word prediction, measured in daily use",
    );
    let warning = language.pick(
        "Ein Teil der Aufzeichnungen war nicht lesbar und fehlt in diesem Bericht.",
        "A part of the records could not be read, and is missing from this report.",
    );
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
    let title = language.pick(
        "Einstellungen und Modell am Ende des Zeitraums",
        "Settings and model at the end of the period",
    );
    let rows = setup.rows(language);
    let halves = rows.chunks(rows.len().div_ceil(2));
    section(title, &html! { .columns { @for half in halves { (facts(half)) } } })
}

fn definitions(has_copy_tasks: bool, language: Language) -> Markup {
    let [method, formula, keys] = language.pick(
        [
            "Das Programm zählt die tatsächlichen Eingaben, außer im privaten Modus. \
             Abschreibtests stehen für sich. Die Ersparnis (keystroke savings rate) folgt \
             Gleichung 1 bei Baroni, Matiasek und Trost (2002):",
            "Ersparnis = (1 − Tasten ÷ geschriebene Zeichen) × 100",
            "Tasten sind getippte Zeichen, gewählte Vorschläge und Korrekturen, ohne die Tasten \
             für Sätze und Kürzel. Beim Scannen und Verweilen zählt jedes ausgelöste Feld als \
             eine Taste.",
        ],
        [
            "The program counts the real input, except in private mode. Copy tasks are kept \
             apart. The keystroke savings rate follows equation 1 of Baroni, Matiasek and Trost \
             (2002):",
            "savings = (1 − keys ÷ characters written) × 100",
            "Keys are characters typed, suggestions taken and corrections, without the keys for \
             stored text. In scanning and dwelling, each target that is selected counts as one key.",
        ],
    );
    let terms = figures::all().map(|figure| [figure.name(language), figure.explanation(language)]);
    let content = html! {
        p.note { (method) }
        p.formula { (formula) }
        p.note { (keys) }
        dl {
            @for [name, explanation] in terms.chain(has_copy_tasks.then(|| about_errors(language))) {
                div { dt { (name) } dd { (explanation) } }
            }
        }
        .columns.signature {
            p.note { (language.pick("Ort, Datum", "Place and date")) }
            p.note { (language.pick("Unterschrift und Stempel", "Signature and stamp")) }
        }
    };
    section(language.pick("Messung und Begriffe", "Method and definitions"), &content)
}

pub(super) fn page(report: &Report) -> Markup {
    let Report { request, history, period, words } = report;
    let language = request.language;
    let title = language
        .pick("Bericht zur Nutzung der Schreibhilfe", "Report on the use of the typing aid");
    let copy_tasks: Vec<_> = history.copy_tasks(*period).collect();
    html! {
        (DOCTYPE)
        html lang=(language.pick("de", "en")) {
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
