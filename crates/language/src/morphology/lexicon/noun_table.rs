//! The noun table that training is given: lemma, gender and eight case forms.

use super::declension::{CELL_NAMES, Declension, Gender};
use super::tsv::{TsvError, TsvRecord, records};
use crate::morphology::spelling::Rewrite;
use crate::text::fold;

pub(crate) struct Noun {
    pub lemma: String,
    pub genders: Vec<Gender>,
    /// The variants of each case form, with `/` between them.
    cells: [String; 8],
}

impl Noun {
    pub fn variants(&self, cell: usize) -> impl Iterator<Item = &str> {
        let is_form = |form: &&str| form.contains(char::is_alphabetic);
        self.cells[cell].split('/').map(str::trim).filter(is_form)
    }

    pub fn declension(&self, gender: Gender) -> Declension {
        let lemma = fold(&self.lemma);
        let rewrite = |form| Rewrite::between(&lemma, &fold(form));
        let mut cells: [Vec<_>; 8] =
            std::array::from_fn(|cell| self.variants(cell).map(rewrite).collect());
        if cells.iter().all(Vec::is_empty) {
            cells[0].push(Rewrite::default());
        }
        Declension { gender, cells }
    }

    fn parse(record: TsvRecord<10>) -> Result<Self, TsvError> {
        let [lemma, genders, ..] = &record.cells;
        if !lemma.contains(char::is_alphabetic) {
            let cause = format!("the lemma \"{lemma}\" is no word");
            return Err(record.error(cause, "Fill it in, or delete the row"));
        }
        let genders = genders
            .split('/')
            .map(|gender| Gender::parse(gender.trim()))
            .collect::<Option<_>>()
            .ok_or_else(|| {
                let cause = format!("the gender of {lemma} is \"{genders}\"");
                record.error(cause, "Write m, f or n, with / between several")
            })?;
        let nominative = &record.cells[2];
        if nominative.contains(char::is_alphabetic)
            && nominative.split('/').all(|form| fold(form.trim()) != fold(lemma))
        {
            let cause = format!("the lemma \"{lemma}\" differs from its nom_sg \"{nominative}\"");
            return Err(record.error(cause, "Spell both alike"));
        }
        let [lemma, _, cells @ ..] = record.cells;
        Ok(Self { lemma, genders, cells })
    }
}

#[derive(Default)]
pub struct NounTable {
    pub(crate) nouns: Vec<Noun>,
}

impl NounTable {
    pub fn parse(tsv: &str) -> Result<Self, TsvError> {
        let columns = std::array::from_fn(|column| match column {
            0 => "lemma",
            1 => "gender",
            _ => CELL_NAMES[column - 2],
        });
        let nouns =
            records(tsv, columns)?.into_iter().map(Noun::parse).collect::<Result<_, _>>()?;
        Ok(Self { nouns })
    }

    /// All case forms, with repeats.
    pub fn forms(&self) -> impl Iterator<Item = &str> {
        self.nouns.iter().flat_map(|noun| (0..8).flat_map(|cell| noun.variants(cell)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(row: &str) -> Result<NounTable, TsvError> {
        NounTable::parse(&format!("lemma\tgender\t{}\n{row}\n", CELL_NAMES.join("\t")))
    }

    #[test]
    fn variants_are_forms_and_empty_cells_are_not() {
        let table = parse("Mut\tm\tMut\tMuts/Mutes\tMut\tMut\t—\t").unwrap();
        assert_eq!(table.forms().collect::<Vec<_>>(), ["Mut", "Muts", "Mutes", "Mut", "Mut"]);
    }

    #[test]
    fn a_bad_row_is_reported_with_line_cause_and_remedy() {
        assert_eq!(
            parse("Mut\tx\tMut").err().unwrap().to_string(),
            "line 2: the gender of Mut is \"x\". Write m, f or n, with / between several."
        );
        assert!(parse("\tm\tMut").is_err());
        assert!(parse("Mut.\tm\tMut").is_err());
    }
}
