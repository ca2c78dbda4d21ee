//! Phrases in the lines of a text, or in the cells of a table.

use super::Collector;
use crate::phrases::open_board::BoardError;

const CATEGORY_TITLES: [&str; 6] = ["thema", "themen", "kategorie", "gruppe", "category", "topic"];
const TEXT_TITLES: [&str; 7] =
    ["satz", "sätze", "text", "phrase", "phrasen", "phrases", "sentence"];
const LABEL_TITLES: [&str; 4] = ["beschriftung", "kurzform", "label", "caption"];
/// A table's header may stand under a title.
const HEADER_ROWS: usize = 5;

/// Which columns hold what.
struct Columns {
    category: Option<usize>,
    text: usize,
    label: Option<usize>,
}

fn cell(row: &[String], column: Option<usize>) -> &str {
    column.and_then(|column| row.get(column)).map_or("", |cell| cell.trim())
}

fn named_columns(header: &[String]) -> Option<Columns> {
    let find = |titles: &[&str]| {
        header.iter().position(|it| titles.contains(&it.trim().to_lowercase().as_str()))
    };
    Some(Columns {
        category: find(&CATEGORY_TITLES),
        text: find(&TEXT_TITLES)?,
        label: find(&LABEL_TITLES),
    })
}

/// Two columns, of which the first has the shorter texts, are categories and their phrases.
fn guessed_columns(rows: &[Vec<String>]) -> Option<Columns> {
    let length = |column| rows.iter().map(|row| cell(row, Some(column)).len()).sum::<usize>();
    let has_two = rows.iter().flat_map(|row| row.iter().skip(2)).all(|cell| cell.trim().is_empty());
    (has_two && length(0) < length(1)).then_some(Columns {
        category: Some(0),
        text: 1,
        label: None,
    })
}

/// Every cell is a phrase, but for headings such as `# Essen` and `Essen:`.
fn read_cells(rows: &[Vec<String>], found: &mut Collector) -> Result<(), BoardError> {
    let mut category = "";
    for text in rows.iter().flatten().map(|cell| cell.trim()).filter(|cell| !cell.is_empty()) {
        let short_heading = text.strip_suffix(':').filter(|name| name.split(' ').count() <= 3);
        match text.strip_prefix('#').or(short_heading) {
            Some(heading) => category = heading.trim_start_matches('#'),
            None => found.add(category, text.trim_start_matches(['-', '*', '•', ' ']), "")?,
        }
    }
    Ok(())
}

pub(super) fn read(rows: &[Vec<String>], found: &mut Collector) -> Result<(), BoardError> {
    let mut headers = rows.iter().zip(1..).take(HEADER_ROWS);
    let named = headers.find_map(|(row, end)| Some((named_columns(row)?, end)));
    let Some((columns, start)) = named.or_else(|| Some((guessed_columns(rows)?, 0))) else {
        return read_cells(rows, found);
    };
    let mut category = "";
    for row in &rows[start..] {
        // A category holds until the next is named.
        category =
            Some(cell(row, columns.category)).filter(|name| !name.is_empty()).unwrap_or(category);
        let text = cell(row, Some(columns.text));
        if !text.is_empty() {
            found.add(category, text, cell(row, columns.label))?;
        }
    }
    Ok(())
}
