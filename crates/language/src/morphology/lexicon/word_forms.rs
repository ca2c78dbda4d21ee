//! The lists of verb and adjective forms that training is given: form, lemma and tags.

use super::tsv::{TsvError, records};

#[derive(Default)]
pub struct WordForms {
    rows: Vec<[String; 3]>,
}

impl WordForms {
    pub fn parse(tsv: &str) -> Result<Self, TsvError> {
        let mut rows = Vec::new();
        for record in records(tsv, ["form", "lemma", "tags"])? {
            let [form, lemma, _] = &record.cells;
            for (column, cell) in [("form", form), ("lemma", lemma)] {
                if !cell.contains(char::is_alphabetic) {
                    let cause = format!("the {column} \"{cell}\" is no word");
                    return Err(record.error(cause, "Fill it in, or delete the row"));
                }
            }
            rows.push(record.cells);
        }
        Ok(Self { rows })
    }

    pub fn extend(&mut self, other: Self) {
        self.rows.extend(other.rows);
    }

    /// Form, lemma and tags of each row. A separated verb keeps its space: `arbeite ab`.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str, &str)> {
        self.rows.iter().map(|[form, lemma, tags]| (form.as_str(), lemma.as_str(), tags.as_str()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_of_several_lists_are_kept_as_written() {
        let mut forms =
            WordForms::parse("form\tlemma\ttags\narbeite ab\tabarbeiten\tKJ1:S:1 PRÄ:S:1").unwrap();
        forms.extend(WordForms::parse("Lemma;Form;Tags\nkalt;kaltem;DAT:SOL:M").unwrap());
        assert_eq!(
            forms.iter().collect::<Vec<_>>(),
            [("arbeite ab", "abarbeiten", "KJ1:S:1 PRÄ:S:1"), ("kaltem", "kalt", "DAT:SOL:M")]
        );
    }

    #[test]
    fn a_row_without_a_lemma_is_reported() {
        assert_eq!(
            WordForms::parse("form\tlemma\ttags\nging\t\tPRT:S:1").err().unwrap().to_string(),
            "line 2: the lemma \"\" is no word. Fill it in, or delete the row."
        );
    }
}
