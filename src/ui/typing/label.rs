//! Fitting any label into a fixed place.

use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{Align, Color32, FontId, Galley, Ui, Vec2};

/// Below this size a label is better read in two rows.
const SMALLEST_IN_ONE_ROW: u8 = 19;
const SMALLEST: u8 = 13;

/// The label in the largest type that fits, in one row or else in more. What cannot fit is cut short.
pub(super) fn fitted(ui: &Ui, label: &str, largest: u8, room: Vec2) -> Arc<Galley> {
    let job = |text: &str, size: u8, width| {
        let font = FontId::proportional(size.into());
        let job = LayoutJob::simple(text.into(), font, Color32::PLACEHOLDER, width);
        LayoutJob { halign: Align::Center, ..job }
    };
    let layout =
        |text: &str, size, width| ui.fonts_mut(|fonts| fonts.layout_job(job(text, size, width)));
    let is_sentence = label.matches(' ').count() > 1;
    let broken = in_two_rows(label);
    let in_one = (SMALLEST_IN_ONE_ROW.min(largest)..=largest).rev().map(|size| (label, size));
    let in_two = (SMALLEST..=largest).rev().flat_map(|size| [(label, size), (&broken, size)]);
    let wrapped = (SMALLEST..=largest).rev().map(|size| layout(label, size, room.x));
    let unwrapped = in_one.chain(in_two).map(|(text, size)| layout(text, size, f32::INFINITY));
    wrapped
        .take_while(|_| is_sentence)
        .filter(|rows| !breaks_word(rows))
        .chain(unwrapped)
        .find(|rows| rows.size().x <= room.x && rows.size().y <= room.y)
        .unwrap_or_else(|| {
            let mut job = job(label, SMALLEST, room.x);
            job.wrap.max_rows = ((room.y / (1.3 * f32::from(SMALLEST))) as usize).max(1);
            ui.fonts_mut(|fonts| fonts.layout_job(job))
        })
}

pub(super) fn breaks_word(rows: &Galley) -> bool {
    rows.rows.iter().rev().skip(1).any(|row| {
        !row.ends_with_newline && row.glyphs.last().is_some_and(|last| last.chr.is_alphabetic())
    })
}

/// Breaks the label near its middle: between words if that is near enough, or before a syllable.
fn in_two_rows(label: &str) -> String {
    let letters: Vec<char> = label.chars().collect();
    let is_vowel = |at: usize| letters.get(at).is_some_and(|&c| "aeiouäöüy".contains(c));
    let is_gap = |at: usize| matches!(letters[at - 1], ' ' | '-');
    let starts_syllable = |at: usize| match letters[at..] {
        _ if letters[at - 1] == 'c' || letters[at - 1..].starts_with(&['s', 'c']) => false,
        // Only the parts of the word could tell `Stadt|rat` from `Haus|traum`.
        ['l' | 'r', ..] if "bfgkpt".contains(letters[at - 1]) => false,
        ['s', 'c', 'h', ..] => is_vowel(at + 3),
        ['c', 'h' | 'k', ..] => is_vowel(at + 2),
        [first, ..] => first.is_lowercase() && !is_vowel(at) && is_vowel(at + 1),
        [] => false,
    };
    let best = (2..letters.len().saturating_sub(1))
        .filter(|&at| is_gap(at) || starts_syllable(at))
        .min_by_key(|&at| at.max(letters.len() - at) + if is_gap(at) { 0 } else { 4 });
    let Some(at) = best else { return label.to_owned() };
    let (first, second) = (String::from_iter(&letters[..at]), String::from_iter(&letters[at..]));
    format!("{}{}\n{second}", first.trim_end(), if is_gap(at) { "" } else { "-" })
}

#[cfg(test)]
mod tests {
    use egui::vec2;

    use super::*;
    use crate::ui::theme;

    #[test]
    fn long_labels_break_between_words_or_before_a_syllable() {
        for (label, expected) in [
            ("herzlichen Dank", "herzlichen\nDank"),
            ("Corona-Impfung", "Corona-\nImpfung"),
            ("Krankenversicherung", "Krankenver-\nsicherung"),
            ("Reisetaschenriemen", "Reiseta-\nschenriemen"),
            ("die Arbeitslosenversicherung", "die Arbeitslo-\nsenversicherung"),
            ("Wunschtraumland", "Wunschtraum-\nland"),
            ("Öl", "Öl"),
            ("", ""),
        ] {
            assert_eq!(in_two_rows(label), expected);
        }
    }

    #[test]
    fn thirty_letters_stay_legible_in_the_narrowest_slot() {
        let context = egui::Context::default();
        theme::install(&context);
        let room = vec2(155.0, 56.0);
        let output = context.run_ui(egui::RawInput::default(), |ui| {
            for label in ["Arbeitsunfähigkeitsversicherung", "Bundesverfassungsgericht hat"] {
                let rows = fitted(ui, label, 28, room);
                assert!(rows.size().x <= room.x && rows.size().y <= room.y, "{label}");
                assert!(rows.job.sections[0].format.font_id.size >= 17.0, "{label}");
            }
        });
        output.drop_without_applying_deltas();
    }
}
