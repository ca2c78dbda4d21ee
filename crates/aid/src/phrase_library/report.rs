//! What an import or export has done, and what it could not carry over.

use std::path::Path;

use crate::notice::Notice;
use crate::phrases::Merged;
use crate::phrases::open_board::{BoardError, Format, LeftOut, MOST_ENTRIES};
use crate::profile::Language;
use crate::say;
use crate::wording::{cause, unwritable};

/// More unreadable boards than this are only counted.
const BOARDS_BY_NAME: usize = 5;

/// A line for each count that is not zero.
fn lines(counts: &[(usize, &str, &str)], language: Language) -> Vec<String> {
    let line = |&(count, german, english): &(usize, &str, &str)| {
        format!("{}: {}", language.pick(german, english), language.count(count as u64))
    };
    counts.iter().filter(|(count, ..)| *count > 0).map(line).collect()
}

pub fn imported(merged: &Merged, left_out: &LeftOut) -> Notice {
    let (phrases, abbreviations) =
        (merged.added.phrases().count(), merged.added.abbreviations.len());
    let taken = [
        (phrases, "Neue Sätze", "New phrases"),
        (abbreviations, "Neue Kürzel", "New abbreviations"),
        (merged.known, "Schon vorhanden", "Already there"),
    ];
    let lost = [
        (left_out.images, "Bilder", "Pictures"),
        (left_out.sounds, "Tonaufnahmen", "Recorded sounds"),
        (left_out.colours, "Farben", "Colours"),
        (
            left_out.actions,
            "Aktionen wie Löschen oder Buchstabieren",
            "Actions such as clear or spell",
        ),
        (
            left_out.links,
            "Verweise auf Tafeln außerhalb der Datei",
            "Links to boards outside the file",
        ),
        (left_out.hidden, "Verborgene Felder", "Hidden buttons"),
        (
            left_out.wordless,
            "Felder ohne Text oder mit überlangem",
            "Buttons with no text or far too much",
        ),
        (
            merged.clashes,
            "Kürzel, die hier anderes bedeuten",
            "Abbreviations that mean something else here",
        ),
        (left_out.boards.len(), "Fehlende oder beschädigte Tafeln", "Missing or damaged boards"),
    ];
    Notice::worded(|language| {
        let mut details = lines(&taken, language);
        let lost = lines(&lost, language);
        if !lost.is_empty() {
            details.push(language.pick("\nNicht übernommen", "\nNot carried over").to_owned());
            details.extend(lost);
            details.extend(left_out.boards.iter().take(BOARDS_BY_NAME).cloned());
        }
        let title = match phrases + abbreviations {
            0 => {
                language.pick("Die Datei enthält keine neuen Sätze", "The file has no new phrases")
            }
            _ => language.pick("Die Sätze sind importiert", "The phrases are imported"),
        };
        (title, details.join("\n").trim_start().to_owned())
    })
}

pub fn exported(path: &Path) -> Notice {
    Notice::worded(|language| {
        let unseen = match Format::of(path).unwrap_or_default() {
            Format::Package => language.pick("Die Kürzel", "abbreviations"),
            Format::Board => language.pick("Themen und Kürzel", "categories and abbreviations"),
        };
        let path = path.display();
        (
            language.pick("Die Sätze sind exportiert", "The phrases are exported"),
            say!(
                language,
                "{path}\n{unseen} darin liest nur Wortflink.",
                "{path}\nOnly Wortflink reads the {unseen} in it.",
            ),
        )
    })
}

pub fn died() -> Notice {
    Notice::worded(|language| {
        let details = say!(
            language,
            "Im Programm ist ein Fehler aufgetreten. Versuchen Sie es mit einer anderen Datei.",
            "The program met an error. Try another file.",
        );
        (unchanged(language), details)
    })
}

fn unchanged(language: Language) -> &'static str {
    language.pick(
        "Das ging nicht. Ihre Sätze sind unverändert",
        "That failed. Your phrases are unchanged",
    )
}

pub fn failed(path: &Path, error: &BoardError) -> Notice {
    Notice::worded(|language| {
        (unchanged(language), format!("{} {}", path.display(), reason(error, language)))
    })
}

fn reason(error: &BoardError, language: Language) -> String {
    match error {
        BoardError::Unreadable(error) => {
            let cause = cause(error, language);
            say!(
                language,
                "ist nicht lesbar ({cause}). Wählen Sie eine .obf- oder .obz-Datei.",
                "cannot be read ({cause}). Choose an .obf or .obz file.",
            )
        }
        BoardError::Unwritable(error) => unwritable(error, language),
        BoardError::Exists => say!(
            language,
            "gibt es schon. Wählen Sie einen anderen Namen.",
            "exists already. Choose another name.",
        ),
        BoardError::Foreign => say!(
            language,
            "ist nicht im Open Board Format. Exportieren Sie die Tafeln im anderen Programm als .obf oder .obz.",
            "is not in Open Board Format. In the other program, export the boards as .obf or .obz.",
        ),
        BoardError::Damaged => say!(
            language,
            "ist beschädigt oder unvollständig. Kopieren oder exportieren Sie die Datei noch einmal.",
            "is damaged or cut short. Copy or export the file once more.",
        ),
        BoardError::Encoding => say!(
            language,
            "ist nicht in UTF-8 gespeichert. Speichern Sie die Datei als UTF-8.",
            "is not saved in UTF-8. Save the file as UTF-8.",
        ),
        BoardError::Password => say!(
            language,
            "ist mit einem Passwort geschützt. Exportieren Sie die Tafeln ohne Passwort.",
            "is protected by a password. Export the boards without one.",
        ),
        BoardError::TooLarge { mebibytes } => say!(
            language,
            "enthält mehr als {mebibytes} MiB. Exportieren Sie weniger Tafeln, oder ohne Bilder.",
            "holds more than {mebibytes} MiB. Export fewer boards, or without pictures.",
        ),
        BoardError::TooManyEntries => {
            let most = language.count(MOST_ENTRIES as u64);
            say!(
                language,
                "hat mehr als {most} Einträge. Exportieren Sie weniger Tafeln auf einmal.",
                "has more than {most} entries. Export fewer boards at a time.",
            )
        }
    }
}
