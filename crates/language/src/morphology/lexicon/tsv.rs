//! Reads tables as people and spreadsheets save them.

use crate::text::{fold, normalize};

const SEPARATORS: [char; 3] = ['\t', ';', ','];

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}. {remedy}.")]
pub struct TsvError {
    pub(crate) line: usize,
    pub(crate) cause: String,
    pub(crate) remedy: String,
}

/// The wanted cells of one row, in the order in which their columns were asked for.
pub(crate) struct TsvRecord<const N: usize> {
    pub line: usize,
    pub cells: [String; N],
}

impl<const N: usize> TsvRecord<N> {
    pub fn error(&self, cause: String, remedy: &str) -> TsvError {
        TsvError { line: self.line, cause, remedy: remedy.to_owned() }
    }
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let ends_cell = move |c: char| {
        quoted ^= c == '"';
        c == separator && !quoted
    };
    line.split(ends_cell).map(|cell| cell.trim().trim_matches('"').trim()).collect()
}

/// The separator, and the place of each column, if this line is the header.
fn header<const N: usize>(line: &str, columns: [&str; N]) -> Option<(char, Vec<usize>)> {
    let line = fold(line);
    SEPARATORS.into_iter().find_map(|separator| {
        let names = cells(&line, separator);
        let place =
            |column: &&str| names.iter().position(|name| name.replace([' ', '-'], "_") == *column);
        Some((separator, columns.iter().map(place).collect::<Option<_>>()?))
    })
}

/// The rows below the header that names `columns`. Titles above it, further
/// columns, empty rows and `#` comments are passed over.
pub(crate) fn records<const N: usize>(
    text: &str,
    columns: [&str; N],
) -> Result<Vec<TsvRecord<N>>, TsvError> {
    let text = normalize(text).replace("\r\n", "\n");
    let mut lines = text.split(['\n', '\r']).zip(1..);
    let (separator, places) =
        lines.find_map(|(line, _)| header(line, columns)).ok_or_else(|| TsvError {
            line: 1,
            cause: "the header is missing or lacks a column".to_owned(),
            remedy: format!(
                "Start with a line of these names, with tabs between them: {}",
                columns.join(", ")
            ),
        })?;
    let rows = lines.filter_map(|(text, line)| {
        let found = cells(text, separator);
        let cells = std::array::from_fn(|n| {
            found.get(places[n]).map_or_else(String::new, |&cell| cell.to_owned())
        });
        let is_header =
            cells.iter().zip(columns).all(|(cell, name)| cell.eq_ignore_ascii_case(name));
        let is_comment = found.first().is_some_and(|cell| cell.starts_with('#'));
        (!is_header && !is_comment && cells.iter().any(|cell| !cell.is_empty()))
            .then_some(TsvRecord { line, cells })
    });
    Ok(rows.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spreadsheet_habits_do_not_change_the_cells() {
        for text in [
            "word\tsplit\nTürgriff\tTür|griff\n",
            "\u{feff}Word;Split\r\n\r\n;\r\nTürgriff ; Tür|griff\r\n",
            "My list\n\"note\",\"split\",\"word\"\n\"a, b\",\"Tür|griff\",\"Tu\u{308}rgriff\"",
            "word\tsplit\r# checked\rTürgriff\tTür|griff\t\t\rword\tsplit",
        ] {
            let rows = records(text, ["word", "split"]).unwrap();
            let cells: Vec<_> = rows.into_iter().map(|row| row.cells).collect();
            assert_eq!(cells, [["Türgriff", "Tür|griff"]], "{text:?}");
        }
    }

    #[test]
    fn a_missing_header_is_named() {
        let error = records("Türgriff\tTür|griff", ["word", "split"]).err().unwrap();
        assert!(error.to_string().ends_with("with tabs between them: word, split."), "{error}");
    }
}
