//! Fitting any label into a fixed place.

use std::sync::Arc;

use aid::tiles::Hyphenation;
use egui::text::LayoutJob;
use egui::{Align, Color32, FontId, Galley, Ui, Vec2};

/// Below this size a label is better read in two rows.
const SMALLEST_IN_ONE_ROW: u8 = 19;
/// Below this size it is better to break between syllables, or to leave out a known start.
const SMALLEST_WHOLE: u8 = 16;
const SMALLEST: u8 = 13;

#[derive(Clone, Copy, Default)]
pub(super) struct Label<'a> {
    pub text: &'a str,
    pub largest: u8,
    /// How many characters of its start may be left out.
    pub shared_start: usize,
    pub hyphenation: Hyphenation<'a>,
}

fn job(text: &str, size: u8, width: f32) -> LayoutJob {
    let font = FontId::proportional(size.into());
    let job = LayoutJob::simple(text.into(), font, Color32::PLACEHOLDER, width);
    LayoutJob { halign: Align::Center, ..job }
}

/// The label in the largest type that fits, in one row or else in more. What cannot fit is cut short.
pub(super) fn fitted(ui: &Ui, label: Label, room: Vec2) -> Arc<Galley> {
    let Label { text, largest, shared_start, hyphenation } = label;
    let lay_out = |job| ui.fonts_mut(|fonts| fonts.layout_job(job));
    let fits = |rows: &Arc<Galley>| rows.size().x <= room.x && rows.size().y <= room.y;
    let down_to = |smallest: u8| (smallest.min(largest)..=largest).rev();
    let one_of = |texts: &[&str], smallest| {
        let jobs = down_to(smallest)
            .flat_map(|size| texts.iter().map(move |text| job(text, size, f32::INFINITY)));
        jobs.map(lay_out).find(fits)
    };
    let wrapped = |smallest| {
        let is_sentence = text.matches(' ').count() > 1;
        let rows = down_to(smallest)
            .take_while(|_| is_sentence)
            .map(|size| lay_out(job(text, size, room.x)));
        rows.filter(|rows| !breaks_word(rows)).find(fits)
    };
    if let Some(rows) = wrapped(SMALLEST_WHOLE).or_else(|| one_of(&[text], SMALLEST_IN_ONE_ROW)) {
        return rows;
    }
    let [at_gap, at_joint, at_syllable] = hyphenation.in_two_rows(text);
    let mut ways = vec![text];
    ways.extend([&at_gap, &at_joint].into_iter().flatten().map(String::as_str));
    let ends: Vec<String> = text
        .char_indices()
        .take(shared_start + 1)
        .skip(2)
        .map(|(at, _)| format!("…{}", &text[at..]))
        .collect();
    let is_small =
        |end: &&String| fits(&lay_out(job(end, SMALLEST_WHOLE.min(largest), f32::INFINITY)));
    one_of(&ways, SMALLEST_WHOLE)
        .or_else(|| one_of(&[at_syllable.as_ref()?], SMALLEST_WHOLE))
        .or_else(|| one_of(&[ends.iter().find(is_small)?], SMALLEST_WHOLE))
        .or_else(|| wrapped(SMALLEST))
        .or_else(|| one_of(&ways, SMALLEST))
        .or_else(|| one_of(&[at_syllable.as_ref()?], SMALLEST))
        .unwrap_or_else(|| {
            let mut job = job(ends.last().map_or(text, String::as_str), SMALLEST, room.x);
            job.wrap.max_rows = ((room.y / (1.3 * f32::from(SMALLEST))) as usize).max(1);
            lay_out(job)
        })
}

pub(super) fn breaks_word(rows: &Galley) -> bool {
    rows.rows.iter().rev().skip(1).any(|row| {
        !row.ends_with_newline && row.glyphs.last().is_some_and(|last| last.chr.is_alphabetic())
    })
}

#[cfg(test)]
mod tests {
    use egui::vec2;

    use super::*;
    use crate::ui::theme;

    #[test]
    fn a_slot_that_is_too_narrow_shows_the_part_that_differs_and_emoji_have_their_signs() {
        let context = egui::Context::default();
        theme::install(&context);
        let output = context.run_ui(egui::RawInput::default(), |ui| {
            for (text, end) in
                [("Krankenversicherungsbeitrag", "beitrag"), ("Krankenversicherungen", "ungen")]
            {
                let label = Label { text, largest: 26, shared_start: 19, ..Label::default() };
                let rows = fitted(ui, label, vec2(84.0, 31.0));
                assert!(rows.text().starts_with('…') && rows.text().ends_with(end) && !rows.elided);
            }
            assert!(
                ui.fonts_mut(|fonts| fonts.has_glyphs(&FontId::proportional(20.0), "😀👍❤🥰🙏"))
            );
        });
        output.drop_without_applying_deltas();
    }

    #[test]
    fn thirty_letters_stay_legible_in_the_narrowest_slot() {
        let context = egui::Context::default();
        theme::install(&context);
        let room = vec2(155.0, 56.0);
        let output = context.run_ui(egui::RawInput::default(), |ui| {
            for label in ["Arbeitsunfähigkeitsversicherung", "Bundesverfassungsgericht hat"] {
                let rows = fitted(ui, Label { text: label, largest: 28, ..Label::default() }, room);
                assert!(rows.size().x <= room.x && rows.size().y <= room.y, "{label}");
                assert!(rows.job.sections[0].format.font_id.size >= 17.0, "{label}");
            }
        });
        output.drop_without_applying_deltas();
    }
}
