//! The buttons, questions and progress bars that the pages share.

use std::time::Duration;

use aid::locale::{Language, tr};
use aid::number_setting::NumberSetting;
use aid::profile::Settings;
use egui::{Button, Label, ProgressBar, RichText, Role, Stroke, Ui, WidgetInfo};

use super::{theme, widgets};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(250);

/// A press changes the page, which the next frame has to show.
fn pressed(ui: &mut Ui, is_enabled: bool, button: Button, name: &str) -> bool {
    let palette = theme::palette(ui);
    let button = match is_enabled {
        true => button,
        false => button.fill(palette.panel).stroke(Stroke::new(1.0, palette.faint_line)),
    };
    let response = ui.add_enabled_ui(is_enabled, |ui| widgets::wide(ui, button)).inner;
    response.widget_info(|| WidgetInfo::labeled(Role::Button, is_enabled, name));
    if response.clicked() {
        ui.request_repaint();
    }
    response.clicked()
}

pub(super) fn button(ui: &mut Ui, label: &str) -> bool {
    button_if(ui, true, label)
}

pub(super) fn button_if(ui: &mut Ui, is_enabled: bool, label: &str) -> bool {
    pressed(ui, is_enabled, Button::new(label).truncate(), label)
}

/// A button of a list, whose name also says which entry it belongs to.
pub(super) fn button_for(ui: &mut Ui, label: &str, entry: &str) -> bool {
    pressed(ui, true, Button::new(label), &format!("{label}: {entry}"))
}

/// The button that a page leads up to.
pub(super) fn main_button(ui: &mut Ui, is_enabled: bool, label: &str) -> bool {
    let palette = theme::palette(ui);
    let button = Button::new(RichText::new(label).font(theme::strong(16.0))).truncate();
    let button = button.fill(palette.word).stroke(Stroke::new(2.0, palette.accent));
    pressed(ui, is_enabled, button, label)
}

pub(super) fn strong(ui: &mut Ui, text: &str) {
    ui.add(Label::new(RichText::new(text).font(theme::strong(16.0))).wrap());
}

pub(super) fn remark(ui: &mut Ui, text: &str) {
    ui.add(Label::new(theme::remark(text)).wrap());
}

/// Asks in place, so that nothing else has to wait. Returns the answer, once there is one.
pub(super) fn confirm(ui: &mut Ui, question: &str, yes: &str, language: Language) -> Option<bool> {
    ui.label(question);
    // A second, unmeant press of the button that asked must not land on the yes.
    if button(ui, tr!(language, "common-keep")) {
        return Some(false);
    }
    button(ui, yes).then_some(true)
}

/// Says whether the work is to be cancelled.
pub(super) fn progress(ui: &mut Ui, stage: &str, fraction: f32, language: Language) -> bool {
    ui.label(format!("{stage}: {}", language.percent(f64::from(fraction) * 100.0)));
    ui.add(ProgressBar::new(fraction).desired_height(16.0).fill(theme::palette(ui).accent))
        .accessible_name(tr!(language, "common-progress"));
    remark(ui, tr!(language, "common-go-on-typing"));
    ui.request_repaint_after(PROGRESS_INTERVAL);
    button(ui, tr!(language, "common-cancel"))
}

/// How much of a long list is shown: `STEP` entries, and as many more with each press.
#[derive(Clone, Copy, Default)]
pub(super) struct Portion<const STEP: usize>(usize);

impl<const STEP: usize> Portion<STEP> {
    pub fn length(self) -> usize {
        (self.0 + 1) * STEP
    }

    /// Says whether more was asked for.
    pub fn offer_more(&mut self, ui: &mut Ui, total: usize, language: Language) -> bool {
        let hidden = total.saturating_sub(self.length());
        let rest = language.count(hidden as u64);
        let label = tr!(language, "common-show-more", rest);
        let is_asked = hidden > 0 && button(ui, &label);
        self.0 += usize::from(is_asked);
        is_asked
    }
}

pub(super) fn number_stepper(
    ui: &mut Ui,
    setting: NumberSetting,
    settings: &mut Settings,
    language: Language,
) {
    let value = setting.value(settings);
    widgets::stepper(ui, setting.name(language), value, setting.scale(*value), |value| {
        setting.written(value, language)
    });
}

/// Buttons for the options, one of which `value` holds.
pub(super) fn choose<T: Copy + PartialEq>(ui: &mut Ui, value: &mut T, options: &[(T, &str)]) {
    *value = widgets::choice(ui, options, Some(*value)).unwrap_or(*value);
}
