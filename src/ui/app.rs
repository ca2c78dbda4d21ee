//! One frame of the window: keys, then the workers' news, then the panels, then saving.

use egui::{CentralPanel, Context, Event, Frame, Panel, RawInput, Ui};

use super::notice::Notice;
use super::notice_strip::NoticeStrip;
use super::side::{self, SidePanel};
use super::typing::Typing;
use super::work::{Models, Predictor, Source};
use super::{Launch, theme};
use crate::profile::{Language, Profile, Settings, Stored};

pub(super) struct App {
    typing: Typing,
    side: SidePanel,
    notices: NoticeStrip,
    pub(super) predictor: Predictor,
    pub(super) models: Models,
    settings: Settings,
    system_language: Language,
    profile: Profile,
    /// What the profile was last given.
    saved: Stored,
    /// Input that came after a click, and waits one frame for it.
    held_back: Vec<Event>,
}

impl App {
    pub fn new(context: &Context, launch: Launch, system_language: Language) -> Self {
        theme::install(context);
        let window = context.clone();
        let (profile, saved) = Profile::open(launch.profile, move || window.request_repaint());
        let mut models = Models::new(context, profile.model_path());
        models.load(launch.model.map_or(saved.settings.model.into(), Source::File));
        Self {
            typing: Typing::resume(&saved.message),
            side: SidePanel::default(),
            notices: NoticeStrip::default(),
            predictor: Predictor::new(context, saved.settings.bar()),
            models,
            settings: saved.settings.clone(),
            system_language,
            profile,
            saved,
            held_back: Vec::new(),
        }
    }

    fn collect_news(&mut self) {
        if let Some(outcome) = self.models.poll() {
            if let Some((_, model)) = outcome.model {
                self.predictor.swap_model(model);
            }
            self.settings.model = outcome.remember.unwrap_or(self.settings.model);
            outcome.notices.into_iter().for_each(|notice| self.notices.push(notice));
        }
        for problem in self.profile.problems() {
            self.notices.push(Notice::Profile(problem));
        }
        if self.predictor.take_first_death() {
            self.notices.push(Notice::PredictorDied);
        }
    }

    fn show_panels(&mut self, ui: &mut Ui) {
        let language = self.settings.language.unwrap_or(self.system_language);
        let frame = Frame::new().inner_margin(theme::MARGIN);
        let side = Panel::right("side").resizable(false).exact_size(side::WIDTH);
        side.frame(frame.fill(theme::PANEL)).show(ui, |ui| {
            let tally = self.typing.message().tally();
            self.side.show(ui, tally, &mut self.settings, &mut self.models, language);
        });
        self.predictor.set_settings(self.settings.bar());
        CentralPanel::no_frame().frame(frame.fill(theme::DESK)).show(ui, |ui| {
            let notices = |ui: &mut Ui| self.notices.show(ui, language);
            self.typing.show(ui, &mut self.predictor, language, notices);
        });
    }

    fn save_changes(&mut self) {
        if self.saved.settings != self.settings {
            self.saved.settings = self.settings.clone();
            self.profile.save_settings(&self.settings);
        }
        let text = self.typing.message().text();
        if self.saved.message != text {
            text.clone_into(&mut self.saved.message);
            self.profile.save_message(text);
        }
    }
}

impl eframe::App for App {
    /// A frame applies its keys before its click, and knows of one click only. On a slow
    /// machine, ending the frame's input at a click keeps every press, in order.
    fn raw_input_hook(&mut self, _context: &Context, input: &mut RawInput) {
        self.held_back.append(&mut input.events);
        let is_click = |event: &Event| matches!(event, Event::PointerButton { pressed: false, .. });
        let end =
            self.held_back.iter().position(is_click).map_or(self.held_back.len(), |at| at + 1);
        input.events = self.held_back.drain(..end).collect();
    }

    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        theme::fit_to_window(ui);
        self.typing.handle_keys(ui, &mut self.predictor);
        self.collect_news();
        self.show_panels(ui);
        let clicked = ui.input(|input| input.pointer.any_released());
        if ui.memory(|memory| memory.focused()).is_none() || (clicked && !ui.text_edit_focused()) {
            Typing::claim_focus(ui);
        }
        self.save_changes();
        if !self.held_back.is_empty() {
            ui.request_repaint();
        }
    }
}
