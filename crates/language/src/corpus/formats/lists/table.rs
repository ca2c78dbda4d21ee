//! The words in the cells of a table, be it a spreadsheet or text with separators.

use std::collections::HashSet;

use crate::corpus::formats::Content;
use crate::corpus::formats::prose::{has_shape, has_word};
use crate::corpus::{Format, ReadError};

/// A cell up to this many bytes is an entry of a list, and counts once however often it stands.
const LONGEST_ENTRY: usize = 40;

/// The cells of a line. Quotes hide separators, and stand for themselves when doubled.
fn cells(line: &str, separator: char) -> Vec<String> {
    let (mut cells, mut cell, mut is_quoted) = (Vec::new(), String::new(), false);
    let mut chars = line.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '"' if is_quoted && chars.next_if_eq(&'"').is_some() => cell.push('"'),
            '"' if is_quoted || cell.trim().is_empty() => is_quoted = !is_quoted,
            _ if c == separator && !is_quoted => cells.push(std::mem::take(&mut cell)),
            _ => cell.push(c),
        }
    }
    cells.push(cell);
    cells
}

fn has_date(cell: &str) -> bool {
    ["0.00.00", "0.0.00", "0/00/00", "0/0/00", "0000-00-00"].iter().any(|it| has_shape(cell, it))
}

/// A list of medicines has numbers too, but names something new in most rows.
fn refuse_records(rows: &[Vec<String>]) -> Result<(), ReadError> {
    let mut seen = HashSet::new();
    let [mut all, mut novel, mut timed, mut booked, mut words, mut numbers] = [0usize; 6];
    for row in rows {
        let filled: Vec<&str> =
            row.iter().map(|it| it.trim()).filter(|it| !it.is_empty()).collect();
        let (worded, other): (Vec<&str>, Vec<&str>) = filled.iter().partition(|it| has_word(it));
        let has_time = other.iter().any(|cell| has_shape(cell, "0:00"));
        all += usize::from(!filled.is_empty());
        novel += worded.iter().filter(|cell| seen.insert(**cell)).count().min(1);
        timed += usize::from(has_time && other.iter().any(|cell| has_date(cell)));
        booked += usize::from(
            other.len() > 1 && filled.iter().take(2).any(|it| has_date(it)) && !has_word(filled[0]),
        );
        (words, numbers) = (words + worded.len(), numbers + other.len());
    }
    if timed > 0 && timed * 2 >= all {
        Err(ReadError::Log)
    } else if numbers > 0 && (booked * 2 >= all || (numbers >= words && novel * 2 <= all)) {
        Err(ReadError::Numbers)
    } else {
        Ok(())
    }
}

/// The separator that parts most lines into the same number of cells. In prose, a space follows
/// a comma or semicolon.
fn find_separator(lines: &[&str]) -> Option<char> {
    let lines: Vec<&str> = lines.iter().copied().filter(|line| !line.trim().is_empty()).collect();
    ['\t', ';', ','].into_iter().find(|&separator| {
        let width = |line: &&str| {
            let cells = cells(line.trim_start(), separator);
            let is_tight = |cell: &String| !cell.is_empty() && !cell.starts_with(' ');
            let is_prose = separator == ','
                && (cells[1..].iter().any(|cell| cell.starts_with(' '))
                    || (line.ends_with('.') && has_shape(line, "0,0")));
            if cells[1..].iter().any(is_tight) && !is_prose { cells.len() } else { 1 }
        };
        let mut widths: Vec<usize> = lines.iter().map(width).filter(|&width| width > 1).collect();
        widths.sort_unstable();
        let alike = widths.chunk_by(|a, b| a == b).map(<[_]>::len).max().unwrap_or(0);
        alike >= 2 && alike * 5 >= lines.len() * 3
    })
}

/// None if the lines are no table, and an error if it is one of numbers or records.
pub(in crate::corpus::formats) fn separator(lines: &[&str]) -> Result<Option<char>, ReadError> {
    let Some(separator) = find_separator(lines) else { return Ok(None) };
    refuse_records(&lines.iter().map(|line| cells(line, separator)).collect::<Vec<_>>())?;
    Ok(Some(separator))
}

/// Excel may name the separator in a first line.
fn is_hint(line: &str) -> bool {
    line.len() == 5 && line.starts_with("sep=")
}

pub(in crate::corpus::formats) fn rows_of_text(text: &str) -> Result<Vec<Vec<String>>, ReadError> {
    let lines: Vec<&str> = text.lines().filter(|line| !is_hint(line)).collect();
    let separator = separator(&lines)?.unwrap_or('\t');
    Ok(lines.iter().map(|line| cells(line, separator)).collect())
}

fn entries(
    rows: impl Iterator<Item = Result<Vec<String>, ReadError>>,
) -> impl Iterator<Item = Result<String, ReadError>> {
    let mut seen = HashSet::new();
    rows.flat_map(move |row| match row {
        Ok(row) => {
            let cells = row.iter().flat_map(|cell| cell.lines()).map(str::trim);
            let mut is_new =
                |cell: &str| cell.len() > LONGEST_ENTRY || seen.insert(cell.to_owned());
            cells.filter(|it| has_word(it) && is_new(it)).map(|it| Ok(it.to_owned())).collect()
        }
        Err(error) => vec![Err(error)],
    })
}

pub(in crate::corpus::formats) fn read_lines(
    lines: impl Iterator<Item = Result<String, ReadError>>,
    separator: char,
) -> impl Iterator<Item = Result<String, ReadError>> {
    let lines = lines.filter(|line| !line.as_ref().is_ok_and(|line| is_hint(line)));
    entries(lines.map(move |line| Ok(cells(&line?, separator))))
}

pub(in crate::corpus::formats) fn read(rows: Vec<Vec<String>>) -> Result<Content, ReadError> {
    refuse_records(&rows)?;
    Ok(Content::streamed(Format::Table, entries(rows.into_iter().map(Ok))))
}
