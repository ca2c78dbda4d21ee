//! A row for each day, as Excel reads it under German settings: UTF-8 with a byte-order mark,
//! semicolons, decimal commas and CRLF.

use std::collections::BTreeMap;

use ::csv::{Terminator, WriterBuilder};

use super::Report;
use crate::locale::tr;
use crate::stats::figures::{self, Figure, Unit};
use crate::stats::{Counts, rounded};

/// Whatever does not start with a letter could be taken for a formula, a number or a date.
fn text(text: &str) -> String {
    let is_plain = text.is_empty() || text.starts_with(char::is_alphabetic);
    if is_plain { text.to_owned() } else { format!("'{text}") }
}

fn number(value: Option<f64>) -> String {
    value.map(|value| rounded(value).to_string().replace('.', ",")).unwrap_or_default()
}

pub(super) fn table(report: &Report) -> Vec<u8> {
    let language = report.request.language;
    let title = |figure: &Figure| {
        figure.name(language).to_owned() + if figure.unit == Unit::Percent { " (%)" } else { "" }
    };
    let mut header =
        vec![tr!(language, "report-date").to_owned(), tr!(language, "report-name").to_owned()];
    header.extend(figures::of_keystrokes().map(title));
    let slots = 1..=Counts::default().slots.len();
    header.extend(slots.map(|slot| tr!(language, "figure-slot", slot)));
    header.push(tr!(language, "report-changes").to_owned());
    header.extend(figures::of_words().map(title));

    let mut days = report.history.days(report.span());
    let mut changes = BTreeMap::new();
    for mark in report.trend_of(report.span()).marks {
        days.entry(mark.date).or_default();
        changes.insert(mark.date, mark.changes.join(" | "));
    }
    let rows = days.into_iter().map(|(date, counts)| {
        let mut row = vec![date.strftime("%d.%m.%Y").to_string(), text(&report.request.name)];
        let value = |figure: &Figure| number((figure.value)(&counts));
        row.extend(figures::of_keystrokes().map(value));
        row.extend(counts.slots.map(|count| count.to_string()));
        row.push(changes.remove(&date).unwrap_or_default());
        row.extend(figures::of_words().map(value));
        row
    });

    let mut bytes = "\u{feff}".as_bytes().to_vec();
    let mut writer =
        WriterBuilder::new().delimiter(b';').terminator(Terminator::CRLF).from_writer(&mut bytes);
    // Rows of one length cannot fail on their way into memory.
    std::iter::once(header).chain(rows).for_each(|row| drop(writer.write_record(row)));
    drop(writer);
    bytes
}
