//! A large button that shows its key, and fits any label into a fixed place.

use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{
    Align, Align2, Color32, FontId, Galley, Key, Rect, Response, Role, Sense, Stroke, StrokeKind,
    Ui, Vec2, WidgetInfo, vec2,
};

use crate::ui::theme;

const PADDING: f32 = 8.0;
const KEY_HEIGHT: f32 = 20.0;
/// Below this size a label is better read in two rows.
const SMALLEST_IN_ONE_ROW: u8 = 19;
const SMALLEST: u8 = 13;

pub(super) struct Tile<'a> {
    pub key: Key,
    pub label: &'a str,
    /// What a screen reader says.
    pub name: &'a str,
    /// The font size of a label that is short enough.
    pub size: u8,
    /// A tile without a fill keeps its place, but does nothing.
    pub fill: Option<Color32>,
}

/// Splits a row into equal places.
pub(super) fn columns(row: Rect, count: usize) -> impl Iterator<Item = Rect> {
    let step = (row.width() + theme::GAP) / count as f32;
    let first = Rect::from_min_size(row.min, vec2(step - theme::GAP, row.height()));
    (0..count).map(move |column| first.translate(vec2(step * column as f32, 0.0)))
}

impl Tile<'_> {
    pub fn show(&self, ui: &Ui, rect: Rect) -> Response {
        let response = ui.interact(rect, egui::Id::unique(self.key), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, self.fill.is_some(), self.name));
        let pointed_at = response.has_focus() || (response.hovered() && self.fill.is_some());
        let (fill, outline, ink) = match self.fill {
            None => (theme::DESK, theme::FAINT_LINE, theme::SOFT_INK),
            Some(_) if response.is_pointer_button_down_on() => {
                (theme::HIGHLIGHT, theme::ACCENT, theme::INK)
            }
            Some(fill) => (fill, theme::OUTLINE, theme::INK),
        };
        let outline =
            if pointed_at { Stroke::new(3.0, theme::ACCENT) } else { Stroke::new(1.0, outline) };
        let painter = ui.painter_at(rect.expand(1.0));
        painter.rect(rect, theme::RADIUS, fill, outline, StrokeKind::Inside);
        let corner = rect.min + vec2(10.0, 5.0);
        painter.text(
            corner,
            Align2::LEFT_TOP,
            self.key.name(),
            theme::strong(14.0),
            theme::SOFT_INK,
        );

        let room = rect.shrink(PADDING).with_min_y(rect.top() + KEY_HEIGHT);
        let label = fitted(ui, self.label, self.size, room.size());
        let top = (rect.center().y + 4.0 - label.size().y / 2.0).max(room.top());
        painter.galley(egui::pos2(room.center().x, top), label, ink);
        response
    }
}

/// The label in the largest type that fits, in one row or else in two.
fn fitted(ui: &Ui, label: &str, largest: u8, room: Vec2) -> Arc<Galley> {
    let layout = |text: &str, size: u8, width| {
        let font = FontId::proportional(size.into());
        let job = LayoutJob::simple(text.into(), font, Color32::PLACEHOLDER, width);
        ui.fonts_mut(|fonts| fonts.layout_job(LayoutJob { halign: Align::Center, ..job }))
    };
    let broken = in_two_rows(label);
    let in_one = (SMALLEST_IN_ONE_ROW.min(largest)..=largest).rev().map(|size| (label, size));
    let in_two = (SMALLEST..=largest).rev().map(|size| (broken.as_str(), size));
    in_one
        .chain(in_two)
        .map(|(text, size)| layout(text, size, f32::INFINITY))
        .find(|rows| rows.size().x <= room.x && rows.size().y <= room.y)
        .unwrap_or_else(|| layout(label, SMALLEST, room.x))
}

/// Breaks the label near its middle: between words if that is near enough, or before a syllable.
fn in_two_rows(label: &str) -> String {
    let letters: Vec<char> = label.chars().collect();
    let is_vowel = |at: usize| letters.get(at).is_some_and(|&c| "aeiouäöüy".contains(c));
    let is_gap = |at: usize| matches!(letters[at - 1], ' ' | '-');
    let starts_syllable = |at: usize| match letters[at..] {
        _ if letters[at - 1] == 'c' || letters[at - 1..].starts_with(&['s', 'c']) => false,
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
    use super::*;

    #[test]
    fn long_labels_break_between_words_or_before_a_syllable() {
        for (label, expected) in [
            ("herzlichen Dank", "herzlichen\nDank"),
            ("Corona-Impfung", "Corona-\nImpfung"),
            ("Krankenversicherung", "Krankenver-\nsicherung"),
            ("Reisetaschenriemen", "Reiseta-\nschenriemen"),
            ("die Arbeitslosenversicherung", "die Arbeitslo-\nsenversicherung"),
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
