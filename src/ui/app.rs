//! One frame of the window: the workers' news, the typist's presses, the panels, and saving.

use std::path::PathBuf;

use aid::profile::{Language, Profile, Settings, Stored};
use aid::session::{BarSettings, Shortcuts};
use egui::{CentralPanel, Context, Event, Frame, Id, Panel, RawInput, Sense, Ui, ViewportCommand};

use super::adjust::Knob;
use super::care::Care;
use super::clinic::Clinic;
use super::input_queue::InputQueue;
use super::notice::Notice;
use super::notice_strip::NoticeStrip;
use super::side::{Login, Page, SidePanel};
use super::typing::{Around, Typing};
use super::voice::{Floating, Voice};
use super::work::Predictor;
use super::{Launch, theme};

/// The fields are dropped in order, so all that writes to the profile comes before it.
pub(super) struct App {
    pub(super) typing: Typing,
    side: SidePanel,
    notices: NoticeStrip,
    pub(super) predictor: Predictor,
    pub(super) care: Care,
    pub(super) clinic: Clinic,
    pub(super) voice: Voice,
    pub(super) settings: Settings,
    system_language: Language,
    model_file: Option<PathBuf>,
    profile: Profile,
    /// What the profile was last given.
    saved: Stored,
    is_full_screen: bool,
    fits_screen: bool,
    /// Whether the predictor was last told to offer abbreviations and phrases.
    offers_shortcuts: bool,
    input: InputQueue,
}

impl App {
    pub fn new(context: &Context, launch: Launch, system_language: Language) -> Self {
        theme::install(context);
        Self::open(context, launch, system_language)
    }

    fn open(context: &Context, launch: Launch, system_language: Language) -> Self {
        let window = context.clone();
        let (profile, saved) = Profile::open(launch.profile, move || window.request_repaint());
        let mut settings = saved.settings.clone();
        settings.access.method = launch.access.unwrap_or(settings.access.method);
        Knob::limit_all(&mut settings);
        theme::wear(context, settings.looks.theme);
        Self {
            typing: Typing::resume(&saved.message),
            side: SidePanel::new(Login::new(launch.login, profile.folder().map(PathBuf::from))),
            notices: NoticeStrip::default(),
            predictor: Predictor::new(context, settings.bar()),
            care: Care::new(context, &profile, launch.model.clone(), settings.model),
            clinic: Clinic::new(context, &profile),
            voice: Voice::new(context, &profile),
            settings,
            system_language,
            model_file: launch.model,
            profile,
            saved,
            is_full_screen: false,
            fits_screen: false,
            offers_shortcuts: false,
            input: InputQueue::default(),
        }
    }

    fn switch_profile(&mut self, context: &Context, folder: PathBuf) {
        self.save_changes();
        let (page, login) = (self.side.page, self.side.login.entry.take());
        let launch =
            Launch { model: self.model_file.take(), profile: Some(folder), access: None, login };
        let (language, is_full_screen) = (self.system_language, self.is_full_screen);
        let is_restore = self.profile.folder() == launch.profile.as_deref();
        let is_writing = !self.typing.message().text().is_empty() || !self.saved.message.is_empty();
        let typing = (is_restore && is_writing).then(|| std::mem::take(&mut self.typing));
        // A restore opens the same folder again, which must be let go of first.
        *self = Self::open(context, Launch::default(), language);
        *self = Self::open(context, launch, language);
        if let Some(typing) = typing {
            self.typing = typing;
        }
        (self.side.page, self.is_full_screen) = (page, is_full_screen);
        context.request_repaint();
    }

    fn collect_news(&mut self, context: &Context) {
        let news = self.care.poll(&mut self.predictor);
        self.settings.model = news.remember.unwrap_or(self.settings.model);
        if news.trained {
            self.clinic.trained();
        }
        if let Some(page) = news.page {
            self.side.open(Page::Care(page), &mut self.settings.looks);
        }
        if let Some(folder) = news.switch_to {
            self.switch_profile(context, folder);
        }
        self.notices.extend(news.notices);
        self.notices.extend(self.clinic.poll(&self.settings, &self.care));
        self.notices.extend(self.profile.problems().map(Notice::Profile));
        self.notices.extend(self.predictor.take_first_death().then_some(Notice::PredictorDied));
    }

    /// Passes on what the settings and a copy task ask of the bar and of the window.
    fn apply_settings(&mut self, context: &Context) {
        let (copying, bar) = (self.typing.copying(), self.settings.bar());
        let slots = copying.map_or(bar.slots, |task| task.slots);
        self.predictor.set_settings(BarSettings { slots, ..bar });
        let offered = std::mem::replace(&mut self.offers_shortcuts, copying.is_none());
        if self.voice.take_shortcuts().is_some() || offered != self.offers_shortcuts {
            let shortcuts = self.offers_shortcuts.then(|| self.voice.phrasebook().shortcuts());
            self.predictor.set_shortcuts(shortcuts.unwrap_or_else(Shortcuts::default));
        }
        theme::wear(context, self.settings.looks.theme);
        let full_screen = self.settings.looks.full_screen && !self.typing.is_compact();
        if std::mem::replace(&mut self.is_full_screen, full_screen) != full_screen {
            context.send_viewport_cmd(ViewportCommand::Fullscreen(full_screen));
        }
    }

    fn show_panels(&mut self, ui: &mut Ui, frame: &eframe::Frame) {
        let Self { typing, side, notices, predictor, care, clinic, voice, settings, .. } = self;
        let context = &ui.ctx().clone();
        let language = settings.language.unwrap_or(self.system_language);
        side.listen(context, settings);
        let around = &mut Around {
            context,
            frame,
            predictor,
            care,
            clinic,
            voice,
            notices,
            settings,
            language,
        };
        typing.handle_input(around);

        let (frame, palette) = (Frame::new().inner_margin(theme::MARGIN), theme::palette(context));
        if !typing.is_compact() {
            let panel =
                Panel::right("side").resizable(false).exact_size(side.width(around.settings.looks));
            let panel =
                panel.frame(frame.fill(palette.panel)).show(ui, |ui| side.show(ui, typing, around));
            if typing.claims_clicks(context, &around.settings.access) {
                ui.interact(panel.response.rect, Id::unique("shield"), Sense::CLICK | Sense::DRAG);
            }
        }
        CentralPanel::no_frame()
            .frame(frame.fill(palette.desk))
            .show(ui, |ui| typing.show(ui, around));
    }

    fn save_changes(&mut self) {
        if self.saved.settings.private && !self.settings.private {
            self.predictor.forget_context();
            self.voice.forget_last();
        }
        if self.saved.settings != self.settings {
            self.saved.settings = self.settings.clone();
            self.profile.save_settings(&self.settings);
        }
        let text = if self.settings.private { "" } else { self.typing.unfinished() };
        if self.saved.message != text {
            text.clone_into(&mut self.saved.message);
            self.profile.save_message(text);
        }
    }
}

impl eframe::App for App {
    fn raw_input_hook(&mut self, context: &Context, input: &mut RawInput) {
        let mut keys = self.typing.floating().map(Floating::key_events).unwrap_or_default();
        // A minimised floating window still holds the switch. A press brings it back, and no more.
        if input.viewport().visible() == Some(false) && !keys.is_empty() {
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
            keys.retain(|key| matches!(key, Event::Key { pressed: false, .. }));
        }
        input.events.append(&mut keys);
        input.events = self.input.exchange(std::mem::take(&mut input.events));
    }

    /// Unlike `ui`, this is also called while the window is hidden, when speech has to go on.
    fn logic(&mut self, _context: &Context, _frame: &mut eframe::Frame) {
        self.notices.extend(self.voice.poll(&self.profile));
    }

    fn ui(&mut self, ui: &mut Ui, frame: &mut eframe::Frame) {
        self.input.frame_drawn();
        self.fits_screen = self.fits_screen || theme::fit_to_screen(ui);
        theme::fit_to_window(ui, self.typing.base_size());
        self.collect_news(ui);
        self.apply_settings(ui);
        self.show_panels(ui, frame);
        let clicked = ui.input(|input| input.pointer.any_released());
        if ui.memory(|memory| memory.focused()).is_none() || (clicked && !ui.text_edit_focused()) {
            Typing::claim_focus(ui);
        }
        self.save_changes();
        if !self.input.is_empty() {
            ui.request_repaint();
        }
    }
}
