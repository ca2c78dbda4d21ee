//! One frame of the window: input goes to the aid, its effects are carried out, and it is drawn.

use std::time::{Duration, Instant};

use aid::floating::OtherProgram;
use aid::{Aid, Effect, Launch, Ports};
use egui::{
    CentralPanel, Context, Event, Frame, Id, Key, Modifiers, Panel, RawInput, Sense, Ui,
    ViewportCommand,
};

use super::clock::moment;
use super::input_queue::InputQueue;
use super::side_panel::SidePanel;
use super::theme;
use super::typing::{SmallWindow, TypingArea, floating_size, focus_call, focus_message, switch_of};
use super::window_place::PlaceWatch;
use crate::platform::file_picker;
use crate::platform::login::LoginEntry;

pub(super) struct App {
    pub(super) aid: Aid,
    typing: TypingArea,
    side: SidePanel,
    small_window: Option<SmallWindow>,
    is_full_screen: bool,
    fits_screen: bool,
    place: PlaceWatch,
    input: InputQueue,
}

impl App {
    pub fn new(context: &Context, launch: Launch, ports: Ports, login: Option<LoginEntry>) -> Self {
        theme::install(context);
        let aid = Aid::open(launch, ports, moment(context));
        theme::wear(context, aid.settings.looks.theme);
        Self {
            typing: TypingArea::default(),
            side: SidePanel::new(&aid, login),
            fits_screen: aid.settings.looks.window.is_some(),
            aid,
            small_window: None,
            is_full_screen: false,
            place: PlaceWatch::default(),
            input: InputQueue::default(),
        }
    }

    fn carry_out_effects(&mut self, context: &Context) {
        for effect in self.aid.take_effects() {
            match effect {
                Effect::CopyToClipboard(text) => context.copy_text(text),
                Effect::FocusMessage => focus_message(context),
                Effect::FocusCall => focus_call(context),
                Effect::FocusWindow => context.send_viewport_cmd(ViewportCommand::Focus),
                Effect::Shrink => self.small_window = Some(SmallWindow::start(context)),
                Effect::Enlarge => {
                    self.small_window.take().into_iter().for_each(|small| small.end(context))
                }
                Effect::ChangeSides => {
                    self.small_window.iter_mut().for_each(|small| small.change_sides(context))
                }
                Effect::FetchPointer => {
                    context.send_viewport_cmd(ViewportCommand::CursorPosition(egui::pos2(4.0, 4.0)))
                }
                Effect::ProfileOpened => {
                    self.side.start_afresh(&self.aid);
                    self.fits_screen = false;
                }
                Effect::WakeWithin(time) => context.request_repaint_after(time),
                Effect::WakeAfter(time) => {
                    // egui wakes a frame early, and would then spin until it is time.
                    let early = Duration::from_secs_f32(context.input(|input| input.predicted_dt));
                    context.request_repaint_after(time + early);
                }
            }
        }
    }

    fn follow_looks(&mut self, context: &Context) {
        let looks = self.aid.settings.looks;
        theme::wear(context, looks.theme);
        let full_screen = looks.full_screen && self.small_window.is_none();
        if std::mem::replace(&mut self.is_full_screen, full_screen) != full_screen {
            context.send_viewport_cmd(ViewportCommand::Fullscreen(full_screen));
        }
        let is_large = !looks.full_screen && self.small_window.is_none();
        self.place.follow(context, is_large, &mut self.aid.settings.looks.window);
    }

    fn show_panels(&mut self, ui: &mut Ui) {
        let Self { aid, typing, side, .. } = self;
        let (frame, palette) = (Frame::new().inner_margin(theme::MARGIN), theme::palette(ui));
        if !aid.typing.is_floating() {
            let width = side.width(aid, ui.available_width());
            let panel = Panel::right("side").resizable(false).exact_size(width);
            let panel = panel.frame(frame.fill(palette.panel)).show(ui, |ui| side.show(ui, aid));
            if typing.claims_clicks(ui, &aid.settings.access) {
                ui.interact(panel.response.rect, Id::unique("shield"), Sense::CLICK | Sense::DRAG);
            }
        }
        aid.refresh();
        typing.is_notice_elsewhere = side.shows_notices(aid);
        CentralPanel::no_frame()
            .frame(frame.fill(palette.desk))
            .show(ui, |ui| typing.show(ui, aid));
    }
}

/// A key that the other program's port has heard.
fn key_event((name, pressed): (&str, bool)) -> Option<Event> {
    let (key, modifiers) = (Key::from_name(name)?, Modifiers::NONE);
    Some(Event::Key { key, physical_key: Some(key), pressed, repeat: false, modifiers })
}

impl eframe::App for App {
    fn raw_input_hook(&mut self, context: &Context, input: &mut RawInput) {
        let heard = self.aid.typing.other_program().into_iter().flat_map(OtherProgram::keys);
        let mut keys: Vec<Event> = heard.filter_map(key_event).collect();
        // A minimised floating window still holds the switch. A press brings it back, and chooses nothing.
        if input.viewport().visible() == Some(false) && !keys.is_empty() {
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
            self.typing.held.extend(keys.iter().filter_map(switch_of));
            keys.retain(|key| matches!(key, Event::Key { pressed: false, .. }));
        }
        input.events.append(&mut keys);
        input.events = self.input.exchange(std::mem::take(&mut input.events));
    }

    /// Unlike `ui`, this is also called while the window is hidden, when speech has to go on.
    fn logic(&mut self, context: &Context, _frame: &mut eframe::Frame) {
        if let Some(time) = self.aid.keep_speaking(Instant::now()) {
            context.request_repaint_after(time);
        }
    }

    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        self.input.frame_drawn();
        self.fits_screen = self.fits_screen || theme::fit_to_screen(ui);
        let base = match self.small_window {
            Some(_) => floating_size(),
            None if self.side.needs_room(&self.aid) => theme::ROOMY_SIZE,
            None => theme::BASE_SIZE,
        };
        theme::fit_to_window(ui, base);
        self.side.take_dropped_files(ui, &mut self.aid);
        self.aid.advance(moment(ui));
        self.follow_looks(ui);
        self.side.listen(ui, &mut self.aid.settings);
        self.aid.typing.focus.has_dialog = file_picker::is_open();
        self.typing.pass_input(ui, &mut self.aid);
        self.carry_out_effects(ui);
        self.show_panels(ui);
        self.carry_out_effects(ui);
        let clicked = ui.input(|input| input.pointer.any_released());
        if ui.memory(|memory| memory.focused()).is_none() || (clicked && !ui.text_edit_focused()) {
            focus_message(ui);
        }
        self.aid.save_changes();
        if !self.input.is_empty() {
            ui.request_repaint();
        }
    }
}
