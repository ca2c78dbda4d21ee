//! What the printed report says, from its head to the line for the signature.

use super::document::{Block, Document};
use super::{PROGRAM, Report, chart};
use crate::locale::{Language, tr};
use crate::stats::copy_task::{about_copy_tasks, about_errors};
use crate::stats::figures::{self, AMOUNTS, DETAILS, Figure, HEADLINES, LANGUAGE};
use crate::stats::timing::timing_tables;
use crate::stats::{Counts, TextTable, TrendStep, teaching_table};

fn heading(text: &str) -> Block {
    Block::Heading(text.to_owned())
}

fn note(text: &str) -> Block {
    Block::Note(text.to_owned())
}

fn head(report: &Report) -> Vec<Block> {
    let Report { request, history, period, before, .. } = report;
    let language = request.language;
    let [used, all] = [history.days_of_use(*period) as f64, period.length() as f64]
        .map(|days| language.decimal(days, 0));
    let today = language.date(request.today);
    let mut facts = vec![
        (tr!(language, "report-name"), request.name.clone()),
        (tr!(language, "report-clinician"), request.clinician.clone()),
        (tr!(language, "report-period"), period.written(language)),
        (tr!(language, "report-days-of-use"), tr!(language, "report-days-of-all", used, all)),
    ];
    facts.extend(
        before.map(|before| (tr!(language, "report-compared-with"), before.written(language))),
    );
    let created = tr!(language, "report-created-with", today, program = PROGRAM);
    facts.push((tr!(language, "report-created"), created));
    let mut blocks = vec![note(tr!(language, "report-subtitle")), Block::Facts(facts)];
    blocks.extend(
        report.is_incomplete().then(|| Block::Warning(tr!(language, "report-incomplete").into())),
    );
    blocks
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

fn result(report: &Report, total: &Counts) -> Vec<Block> {
    let (language, notes) = (report.request.language, report.request.notes.trim());
    let mut blocks =
        vec![heading(tr!(language, "report-result")), Block::Paragraph(in_short(total, language))];
    if *total != Counts::default() {
        let card = |figure: &Figure| (figure.name(language), figure.written(total, language));
        blocks.push(Block::Cards(HEADLINES.iter().map(card).collect()));
    }
    if !notes.is_empty() {
        blocks.extend([heading(tr!(language, "report-notes")), Block::Paragraph(notes.into())]);
    }
    if let Some(both) = report.before_after() {
        blocks.extend([
            heading(tr!(language, "report-before-after")),
            Block::Table(both.table(language)),
        ]);
        blocks.push(Block::Paragraph(both.findings(language).join("\n")));
    }
    blocks
}

/// With a period before, the plots reach back to it.
fn course(report: &Report) -> Vec<Block> {
    let (trend, language) = (report.trend_of(report.span()), report.request.language);
    let mut blocks = vec![heading(match trend.step {
        TrendStep::Day => tr!(language, "report-by-day"),
        TrendStep::Week => tr!(language, "report-by-week"),
    })];
    for figures in [&[figures::SAVINGS, figures::PERFECT_SAVINGS][..], &[figures::SPEED]] {
        blocks.push(Block::Chart(chart::lines(&trend, figures, language)));
        blocks.extend(trend.caveats(&figures[0], language).into_iter().map(Block::Note));
    }
    blocks.push(Block::Chart(chart::amounts(&trend, language)));
    if !trend.marks.is_empty() {
        let marks = (1..).zip(&trend.marks).map(|(number, mark)| {
            format!("\n{number}. {} – {}", language.date(mark.date), mark.changes.join("; "))
        });
        blocks.push(Block::Note(
            tr!(language, "report-marks").to_owned() + &marks.collect::<String>(),
        ));
    }
    blocks
}

fn figure_table<'a>(
    figures: impl IntoIterator<Item = &'a Figure>,
    total: &Counts,
    language: Language,
) -> TextTable {
    let mut table = TextTable::default();
    for figure in figures.into_iter().filter(|figure| (figure.value)(total).is_some()) {
        table.add(figure.name(language), [figure.written(total, language)]);
    }
    table
}

fn details(report: &Report, total: &Counts) -> Vec<Block> {
    let (language, mut blocks) = (report.request.language, Vec::new());
    let mut words = figure_table(&LANGUAGE, total, language);
    if let Some(logged) = report.logged.as_ref().filter(|logged| logged.total > 0) {
        let [different, all] = [logged.different, logged.total].map(|count| language.count(count));
        words.add(
            tr!(language, "language-logged"),
            [tr!(language, "language-logged-value", different, all)],
        );
    }
    if !words.rows.is_empty() {
        blocks.extend([heading(tr!(language, "page-language")), Block::Table(words)]);
    }
    let figures = AMOUNTS.iter().chain(&DETAILS).chain([&figures::PASSED_OVER_KEYS]);
    let mut slots = TextTable::new([""]);
    slots.head.extend((1..=total.slots.len()).map(|slot| tr!(language, "figure-slot", slot)));
    slots.add(
        tr!(language, "report-taken"),
        total.slots.map(|count| language.decimal(count as f64, 0)),
    );
    blocks.extend([
        heading(tr!(language, "report-details")),
        Block::Table(figure_table(figures, total, language)),
        Block::Table(slots),
    ]);
    blocks
}

fn timing(report: &Report) -> Vec<Block> {
    let language = report.request.language;
    let tables = timing_tables(&report.history.timings(report.span()), language);
    if tables.is_empty() {
        return Vec::new();
    }
    let mut blocks = vec![heading(tr!(language, "report-timing"))];
    blocks.extend(tables.into_iter().map(Block::Table));
    blocks.push(note(tr!(language, "timing-explanation")));
    blocks
}

fn copy_tasks(report: &Report) -> Vec<Block> {
    let (language, runs) = (report.request.language, report.runs());
    if runs.is_empty() {
        return Vec::new();
    }
    let how = [about_copy_tasks(language), tr!(language, "comparison-how-to-read")].join(" ");
    let mut blocks = vec![heading(tr!(language, "report-copy-tasks")), Block::Note(how)];
    // A reader has to know that results were chosen from.
    if let count @ 1.. = runs.iter().filter(|run| run.excluded).count() {
        blocks.push(Block::Note(tr!(language, "report-runs-excluded", count)));
    }
    for run in runs.into_iter().filter(|run| !run.excluded) {
        blocks.extend([
            Block::Subheading(run.title(language)),
            Block::Table(run.setups(language)),
            Block::Table(run.summary(language)),
            Block::Paragraph(run.findings(language).join("\n")),
        ]);
        blocks.extend((!run.copies.is_empty()).then(|| Block::Table(run.sentences(language))));
    }
    blocks
}

fn words(report: &Report) -> Vec<Block> {
    let language = report.request.language;
    if !report.teachable.is_empty() {
        let source = [tr!(language, "report-words-source"), tr!(language, "teaching-explanation")];
        let table = Block::Table(teaching_table(&report.teachable, language));
        return vec![
            heading(tr!(language, "teaching-title")),
            Block::Note(source.join(" ")),
            table,
        ];
    }
    let mut table = TextTable::new([
        tr!(language, "report-words-word"),
        tr!(language, "report-words-times"),
        tr!(language, "report-words-keys"),
        tr!(language, "report-words-avoidable"),
    ]);
    for costly in report.costliest() {
        let counts = [costly.cost.times, costly.cost.keys, costly.cost.avoidable()];
        table.add(&costly.word, counts.map(|count| language.count(count)));
    }
    if table.rows.is_empty() {
        return Vec::new();
    }
    let source = [tr!(language, "report-words-source"), tr!(language, "teaching-none")].join(" ");
    vec![heading(tr!(language, "report-words")), Block::Note(source), Block::Table(table)]
}

fn definitions(report: &Report, total: &Counts) -> Vec<Block> {
    let (language, runs) = (report.request.language, report.runs());
    let mut shown = vec![*total];
    shown.extend(report.before.map(|before| report.history.total(before)));
    shown.extend(runs.iter().flat_map(|run| &run.trials).map(|trial| trial.counts));
    let terms =
        figures::all().filter(|figure| shown.iter().any(|counts| (figure.value)(counts).is_some()));
    let terms = terms.map(|figure| [figure.name(language), figure.explanation(language)]);
    let signer = [tr!(language, "report-signature"), &report.request.clinician].join("\n");
    vec![
        heading(tr!(language, "report-definitions")),
        note(tr!(language, "report-method")),
        Block::Subheading(tr!(language, "report-formula").into()),
        note(tr!(language, "report-keys")),
        Block::Definitions(
            terms.chain((!runs.is_empty()).then(|| about_errors(language))).collect(),
        ),
        Block::Signature([tr!(language, "report-place-and-date").into(), signer]),
    ]
}

pub(super) fn document(report: &Report) -> Document {
    let Report { request, history, period, .. } = report;
    let (language, total) = (request.language, history.total(*period));
    let mut blocks = head(report);
    blocks.extend(result(report, &total));
    if total != Counts::default() {
        blocks.extend(course(report));
        blocks.extend(details(report, &total));
    }
    blocks.extend(timing(report));
    blocks.extend(copy_tasks(report));
    if let Some(setup) = history.setup_on(period.to) {
        blocks.extend([
            heading(tr!(language, "report-settings")),
            Block::Facts(setup.rows(language)),
        ]);
    }
    blocks.extend(words(report));
    blocks.extend(definitions(report, &total));
    let gap = if request.name.is_empty() { "" } else { ", " };
    let subject = format!("{}{gap}{}", request.name, period.written(language));
    Document { title: tr!(language, "report-title"), subject, blocks }
}
