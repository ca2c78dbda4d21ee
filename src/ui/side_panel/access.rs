//! The page for the access method: the switches, their timings and the keyboard.

use std::time::Duration;

use aid::access::{Method, Scanning, Switch};
use aid::action::View;
use aid::floating::DesktopRights;
use aid::locale::{Language, tr};
use aid::notice::Notice;
use aid::number_setting::NumberSetting;
use aid::{Aid, wording};
use egui::{Button, Context, Event, RichText, Ui};

use crate::platform::login::choice::LoginChoice;
use crate::ui::clock::{now, waker};
use crate::ui::controls::{choose, number_stepper};
use crate::ui::theme;
use crate::ui::typing::switch_of;
use crate::ui::widgets::{card, choice, heading, wide};

/// Any key may be the switch, so none can cancel the wait for it.
const LISTENING: Duration = Duration::from_secs(10);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Job {
    Select,
    Next,
}

#[derive(Default)]
pub(super) struct AccessPage {
    /// The switch that the next press binds, and until when.
    listening: Option<(Job, Duration)>,
}

impl AccessPage {
    pub fn listen(&mut self, context: &Context, scan: &mut Scanning) {
        self.listening = self.listening.filter(|&(_, until)| now(context) < until);
        let Some((job, until)) = self.listening else { return };
        context.request_repaint_after(until - now(context));
        let Some(switch) = context.input(|input| input.events.iter().find_map(switch_of)) else {
            return;
        };
        context.input_mut(|input| {
            input
                .events
                .retain(|event| switch_of(event).is_none() && !matches!(event, Event::Text(_)));
        });
        let (bound, other) = match job {
            Job::Select => (&mut scan.select, &mut scan.next),
            Job::Next => (&mut scan.next, &mut scan.select),
        };
        if *other == switch {
            *other = bound.clone();
        }
        (*bound, self.listening) = (switch, None);
    }

    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid) {
        let (language, desktop) = (aid.language(), aid.ports.desktop);
        let Aid { typing, settings, .. } = aid;
        choose(ui, &mut settings.access.method, &wording::methods(language));
        if desktop == DesktopRights::Few {
            card(ui, |ui| ui.label(tr!(language, "access-wayland")));
        }
        let (method, is_automatic) = (settings.access.method, !settings.access.scan.two_switches);
        if method == Method::Scan {
            self.switches(ui, &mut settings.access.scan, language);
        }
        let timings: &[NumberSetting] = match method {
            Method::Scan if is_automatic => &[
                NumberSetting::Step,
                NumberSetting::FirstStep,
                NumberSetting::BarStep,
                NumberSetting::Rounds,
            ],
            Method::Dwell => &[NumberSetting::DwellTime, NumberSetting::Grace],
            Method::Scan | Method::Direct => &[],
        };
        // The filter comes right after the binding: a hold time out of sight makes a switch seem dead.
        for &each in [NumberSetting::Hold, NumberSetting::Pause].iter().chain(timings) {
            number_stepper(ui, each, settings, language);
        }
        if method == Method::Scan {
            number_stepper(ui, NumberSetting::CallHold, settings, language);
        }
        card(ui, |ui| {
            ui.label(wording::verdict(typing.last_verdict(), settings.access.tremor, language));
            if wide(ui, Button::new(tr!(language, "access-practice"))).clicked() {
                typing.open(View::Practice(None));
                ui.request_repaint();
            }
        });
        let access = &mut settings.access;
        if method == Method::Scan {
            ui.checkbox(&mut access.scan.spoken_cues, tr!(language, "access-speak-steps"));
            let grouped = tr!(language, "access-keyboard-as-whole");
            ui.checkbox(&mut access.scan.keyboard_as_group, grouped);
        }

        heading(ui, tr!(language, "access-keyboard"));
        let orders = wording::orders(language);
        access.order = choice(ui, &orders, Some(access.order())).or(access.order);
        if method == Method::Direct {
            let hide = tr!(language, "access-hide-keyboard");
            ui.checkbox(&mut access.hide_keyboard, hide);
        }
        let repeat = tr!(language, "access-repeat");
        ui.checkbox(&mut access.tremor.key_repeat, repeat);
        if desktop == DesktopRights::NoTyping {
            ui.label(theme::remark(tr!(language, "access-no-typing")));
        }
    }

    fn switches(&mut self, ui: &mut Ui, scan: &mut Scanning, language: Language) {
        let counts = [
            (false, tr!(language, "access-one-switch")),
            (true, tr!(language, "access-two-switches")),
        ];
        choose(ui, &mut scan.two_switches, &counts);
        let jobs = [
            (Job::Select, tr!(language, "access-select"), &scan.select),
            (Job::Next, tr!(language, "access-move-on"), &scan.next),
        ];
        for (job, name, switch) in jobs.into_iter().take(1 + usize::from(scan.two_switches)) {
            if self.listening.is_some_and(|(awaited, _)| awaited == job) {
                let request = tr!(language, "access-press-now");
                let request = egui::Label::new(RichText::new(request).font(theme::strong(16.0)));
                ui.add_sized([ui.available_width(), theme::TARGET], request);
                continue;
            }
            let label =
                tr!(language, "access-change-switch", name, switch = switch_name(switch, language));
            if wide(ui, Button::new(label)).clicked() {
                self.listening = Some((job, now(ui) + LISTENING));
                ui.request_repaint();
            }
        }
    }
}

fn switch_name(switch: &Switch, language: Language) -> String {
    match switch {
        Switch::Key(name) if name == "Space" => tr!(language, "access-space").into(),
        Switch::Key(name) => name.clone(),
        Switch::Mouse(1) => tr!(language, "access-left-button").into(),
        Switch::Mouse(2) => tr!(language, "access-right-button").into(),
        Switch::Mouse(number) => tr!(language, "access-mouse-button", number),
    }
}

/// Returns what has gone wrong.
pub(super) fn start_at_login(
    ui: &mut Ui,
    login: &mut LoginChoice,
    language: Language,
) -> Option<Notice> {
    login.entry.as_ref()?;
    let wake = waker(ui);
    let (notice, mut is_on) = (login.poll(&wake), login.is_on());
    let label = tr!(language, "login-start");
    if ui.add_enabled(!login.is_busy(), egui::Checkbox::new(&mut is_on, label)).changed() {
        login.start(&wake, Some(is_on));
    }
    notice
}
