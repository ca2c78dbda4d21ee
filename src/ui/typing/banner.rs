//! What stands with the message: the sentence to copy, the call, and the modes that are on.

use egui::{
    Color32, Id, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, accesskit, pos2, vec2,
};

use super::label::fitted;
use crate::profile::Language;
use crate::ui::clinic::CopyStep;
use crate::ui::theme;

pub(super) const BADGE_HEIGHT: f32 = 24.0;

/// Gives painted text to screen readers, which say it when it appears.
fn announce(ui: &Ui, id: Id, rect: Rect, text: &str) {
    ui.interact(rect, id, Sense::hover())
        .widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    ui.accesskit_node_builder(id, |node| node.set_live(accesskit::Live::Polite));
}

fn sign(ui: &Ui, frame: Rect, text: &str, size: u8, ground: Color32, outline: Stroke) {
    ui.painter().rect(frame, theme::RADIUS, ground, outline, StrokeKind::Inside);
    let rows = fitted(ui, text, size, frame.shrink2(vec2(12.0, 3.0)).size());
    let top = frame.center() - vec2(0.0, rows.size().y / 2.0);
    ui.painter().galley(top, rows, theme::palette(ui).ink);
}

pub(super) fn sentence_to_copy(ui: &Ui, frame: Rect, step: &CopyStep) {
    let palette = theme::palette(ui);
    sign(ui, frame, &step.sentence, 28, palette.notice, Stroke::new(1.0, palette.outline));
    announce(ui, Id::unique("sentence to copy"), frame, &step.sentence);
}

/// Without a voice, this is all there is of a call.
pub(super) fn call(ui: &Ui, frame: Rect, text: &str) {
    let palette = theme::palette(ui);
    sign(ui, frame, text, 72, palette.call, Stroke::new(6.0, palette.second_accent));
    announce(ui, Id::unique("call"), frame, text);
}

/// What is on, in words.
#[derive(Clone, Copy)]
pub(super) struct Modes<'a> {
    pub private: bool,
    /// The message was written in private mode, which is off by now.
    pub stays_private: bool,
    pub logs_words: bool,
    pub task: Option<&'a CopyStep>,
    pub dwell_paused: bool,
    pub scan_rests: bool,
    /// Another program has the keyboard.
    pub switch_is_unheard: bool,
    pub forgotten: Option<&'a str>,
}

impl Modes<'_> {
    pub fn badges(self, language: Language) -> Vec<String> {
        let fixed = [
            (self.private, "Privat: nichts wird gespeichert", "Private: nothing is stored"),
            (self.stays_private, "Diese Nachricht bleibt privat", "This message stays private"),
            (self.logs_words && !self.private, "Wortprotokoll an", "Word log on"),
            (self.dwell_paused, "Verweilen pausiert", "Dwell paused"),
            (
                self.scan_rests && !self.switch_is_unheard,
                "Taster startet das Scannen",
                "The switch starts scanning",
            ),
            (
                self.switch_is_unheard,
                "Für den Taster hier klicken",
                "Click here for the switch to work",
            ),
        ];
        let fixed = fixed.into_iter().filter(|badge| badge.0);
        let task = self.task.map(|CopyStep { number, total, paused, .. }| match paused {
            true => language.pick("Test angehalten", "Task paused").to_owned(),
            false => language.pick(
                format!("Satz {number} von {total}"),
                format!("Sentence {number} of {total}"),
            ),
        });
        let forgotten = self.forgotten.map(|word| {
            language.pick(format!("„{word}“ vergessen"), format!("“{word}” forgotten"))
        });
        fixed
            .map(|(_, german, english)| language.pick(german, english).to_owned())
            .chain(task)
            .chain(forgotten)
            .collect()
    }
}

/// Lines the badges up from the bottom right corner of `frame`.
pub(super) fn badges(ui: &Ui, frame: Rect, badges: &[String]) {
    let (palette, painter) = (theme::palette(ui), ui.painter_at(frame));
    let mut corner = frame.max - vec2(5.0, 4.0);
    for (index, text) in badges.iter().enumerate() {
        let words = painter.layout_no_wrap(text.clone(), theme::strong(14.0), palette.paper);
        let size = vec2(words.size().x + 16.0, BADGE_HEIGHT - 2.0);
        let badge = Rect::from_min_max(corner - size, corner);
        painter.rect_filled(badge, 7.0, palette.ink);
        painter.galley(badge.center() - words.size() / 2.0, words, palette.paper);
        announce(ui, Id::unique(("badge", index)), badge, text);
        corner = pos2(badge.left() - 4.0, corner.y);
    }
}
