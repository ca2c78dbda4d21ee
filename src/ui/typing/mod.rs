//! The typist's side of the window. A frame first acts on the tiles as they were last drawn,
//! and then builds and draws them anew.

mod act;
mod action;
mod banner;
mod compact;
mod draft;
mod editor;
mod focus;
mod keys;
mod label;
mod layout;
mod message_view;
mod paint;
mod presses;
mod selector;
pub(crate) mod simulation;
mod tile;
mod views;

use std::time::Duration;

use aid::access::keyboard::Keyboard;
use aid::access::{Access, Highlight, Method, Place, Verdict};
use aid::profile::{Language, Settings};
use aid::session::Message;

use action::Action;
use banner::{Badges, Modes};
use compact::Compact;
use draft::Draft;
use editor::Editor;
use egui::{Context, Rect, Ui, Vec2};
use focus::FocusKeeper;
use layout::{Placed, Shape};
use message_view::Look;
pub(super) use presses::switch_of;
use presses::{Press, Presses};
use selector::Selector;
use views::{State, View};

use super::care::Care;
use super::clinic::{Clinic, CopyStep};
use super::guide::{Guide, Reader};
use super::notice_strip::NoticeStrip;
use super::theme;
use super::voice::Voice;
use super::work::Predictor;

/// The rest of the window, for the length of a frame.
pub(super) struct Around<'a> {
    pub context: &'a Context,
    pub frame: &'a eframe::Frame,
    pub predictor: &'a mut Predictor,
    pub care: &'a mut Care,
    pub clinic: &'a mut Clinic,
    pub voice: &'a mut Voice,
    pub notices: &'a mut NoticeStrip,
    pub settings: &'a mut Settings,
    pub language: Language,
}

#[derive(Default)]
pub(super) struct Typing {
    editor: Editor,
    view: View,
    writes_phrases: bool,
    keyboard: Keyboard,
    reader: Reader,
    presses: Presses,
    focus: FocusKeeper,
    selector: Selector,
    shown: Placed,
    /// The part of the window that `shown` lies in.
    surface: Option<Rect>,
    /// The typist's own message, while a copy task or another program has the editor.
    own: Option<Draft>,
    task: Option<CopyStep>,
    /// The half-copied sentence of a paused task.
    paused_copy: Option<Draft>,
    compact: Option<Compact>,
    cued: Option<Highlight>,
}

/// The time that the access methods go by.
pub(super) fn now(context: &Context) -> Duration {
    Duration::try_from_secs_f64(context.input(|input| input.time)).unwrap_or_default()
}

impl Typing {
    pub fn resume(text: &str) -> Self {
        Self { editor: Editor::resumed(text), ..Self::default() }
    }

    pub fn message(&self) -> &Message {
        self.editor.message()
    }

    /// What is to come back after a restart.
    pub fn unfinished(&self) -> &str {
        self.own.as_ref().unwrap_or(&self.editor.draft).unfinished()
    }

    /// The sentence being copied, unless the task is paused.
    pub fn copying(&self) -> Option<&CopyStep> {
        self.task.as_ref().filter(|task| !task.paused)
    }

    pub fn is_compact(&self) -> bool {
        self.compact.is_some()
    }

    /// The size of window that all is meant for.
    pub fn base_size(&self) -> Vec2 {
        if self.is_compact() { layout::floating_size() } else { theme::BASE_SIZE }
    }

    pub fn last_verdict(&self) -> Option<Verdict> {
        self.presses.last_verdict()
    }

    pub fn practise(&mut self, context: &Context) {
        self.open(View::Practice(None), context);
    }

    pub fn open_guide(&mut self, guide: Guide, context: &Context) {
        self.open(View::Guide(guide), context);
    }

    /// The side panel does not get in the way of a copy task, whose clock is running.
    fn open(&mut self, view: View, context: &Context) {
        if self.copying().is_none() {
            self.view = view;
            self.selector.start_over();
            context.request_repaint();
        }
    }

    /// A sentence to copy or a guide has the notice's place, and the notice waits.
    fn shows_notice(&self, around: &Around) -> bool {
        around.notices.is_open() && self.copying().is_none() && !matches!(self.view, View::Guide(_))
    }

    /// Whether a click on the side panel is the typist's switch, and must press nothing there.
    pub fn claims_clicks(&self, context: &Context, access: &Access) -> bool {
        presses::click_is_switch(access)
            && self
                .presses
                .attended_for(now(context))
                .map(|rest| context.request_repaint_after(rest))
                .is_none()
    }

    /// Gives the keyboard to the message. Asking on every frame would break dead keys.
    pub fn claim_focus(context: &Context) {
        if !context.memory(|memory| memory.has_focus(message_view::id())) {
            context.memory_mut(|memory| memory.request_focus(message_view::id()));
            context.request_repaint();
        }
    }

    /// Enter then calls, so that a keyboard alone has the call in two presses.
    fn focus_call(context: &Context) {
        let call = paint::id_of(Place { group: views::CORNER, row: 0, key: 0 });
        context.memory_mut(|memory| memory.request_focus(call));
    }

    /// Acts on this frame's presses. It must come before any widget is shown.
    pub fn handle_input(&mut self, around: &mut Around) {
        let (context, access) = (around.context, around.settings.access.clone());
        for press in self.presses.take(context, &access, self.surface.unwrap_or(Rect::NOTHING)) {
            if let Some(action) = self.action_of(press, &access, around) {
                self.act(action, around);
            }
        }
        if let Some(drag) = self.editor.pointer_edit(context, None) {
            self.act(drag.into(), around);
        }
        if let Some(action) = self.selector.dwell(context, &self.shown, &access)
            && self.presses.tap(access.tremor, now(context))
        {
            around.clinic.dwell_selection();
            self.act(action, around);
        }
        if self.compact.as_mut().is_some_and(|compact| !compact.is_usable(around)) {
            self.stop_floating_and_keep_text(around);
        }
        self.focus.watch(context, presses::has_key_switch(&access) && self.floating().is_none());
    }

    fn action_of(&mut self, press: Press, access: &Access, around: &mut Around) -> Option<Action> {
        match press {
            Press::Select | Press::Next => {
                around.clinic.switch_press();
                // The scan stands still for speech, so this is how a switch stops it.
                if around.voice.is_speaking() && !access.scan.two_switches {
                    return Some(Action::Stop);
                }
            }
            Press::PointerDown(at) if self.shown.message.contains(at) => {
                return self.editor.pointer_edit(around.context, Some(at)).map(Action::from);
            }
            Press::Key(_) => Self::claim_focus(around.context),
            Press::PointerDown(_) | Press::PointerUp(_) => {}
        }
        self.selector.press(press, &self.shown, access)
    }

    /// Fills `ui`.
    pub fn show(&mut self, ui: &mut Ui, around: &mut Around) {
        self.follow_task(around);
        self.refresh_bar(around);
        let (settings, language) = (&*around.settings, around.language);
        let state = self.state(around);
        let has_banner = state.has_notice || self.copying().is_some();
        let shape = Shape { settings, view: self.view, floating: state.floating, has_banner };
        self.shown = Placed::new(views::board(state), shape, ui.max_rect());
        self.surface = Some(ui.max_rect().expand(theme::MARGIN));

        let is_held = around.voice.is_speaking() || self.presses.is_pending(settings.access.tremor);
        self.selector.scan(ui, &self.shown, &settings.access, is_held);
        self.show_message(ui, around);
        let pressed = paint::board(ui, &self.shown, &self.selector, settings, language);
        self.cue(around);
        if let Some(action) = pressed
            && self.presses.tap(around.settings.access.tremor, now(ui))
        {
            self.act(action, around);
        }
    }

    fn refresh_bar(&mut self, around: &mut Around) {
        let shows_slots = matches!(self.view, View::Writing | View::Forget);
        let is_pressing = self.presses.is_pending(around.settings.access.tremor);
        let must_wait =
            |fits| shows_slots && (self.selector.holds_slots(fits) || (fits && is_pressing));
        if self.editor.refresh_bar(around.predictor, must_wait) && shows_slots {
            self.selector.slots_changed();
        }
    }

    fn state<'a>(&'a self, around: &'a Around) -> State<'a> {
        State {
            view: self.view,
            writes_phrases: self.writes_phrases,
            keyboard: self.keyboard,
            editor: &self.editor,
            voice: around.voice,
            earlier: around.care.earlier_messages(),
            task: self.task.as_ref(),
            has_notice: self.shows_notice(around),
            reader: &self.reader,
            dwell_paused: self.selector.dwell_paused,
            floating: self.is_compact(),
            verdict: self.last_verdict(),
            settings: around.settings,
            language: around.language,
        }
    }

    fn show_message(&mut self, ui: &mut Ui, around: &Around) {
        let (settings, language, frame) = (&*around.settings, around.language, self.shown.message);
        let modes = Modes {
            private: settings.private,
            stays_private: self.editor.draft.is_secret() && !settings.private,
            logs_words: around.clinic.is_logging_words(),
            task: self.task.as_ref(),
            dwell_paused: self.selector.dwell_paused,
            scan_rests: self.selector.highlight() == Some(Highlight::Resting),
            switch_is_unheard: self.focus.is_lost(),
            forgotten: self.editor.just_forgotten(),
        };
        let badges = Badges::new(ui, modes.badges(language));
        // A sentence that is being copied needs the whole width of its one row.
        let beside_sentence = self.shown.banner.filter(|_| self.copying().is_some());
        let look = Look {
            frame,
            margin: if beside_sentence.is_some() { Vec2::ZERO } else { badges.margin(frame) },
            is_for_partner: self.view == View::Partner,
            text_percent: settings.looks.text_percent,
            input_method: settings.access.method != Method::Scan,
            language,
        };
        self.editor.show(ui, look);
        if let Some(call) = around.voice.calling() {
            banner::call(ui, frame, call);
        }
        match (self.shown.banner, self.view, self.copying()) {
            (None, ..) => {}
            (Some(frame), View::Guide(guide), _) => {
                self.reader.show(ui, frame, (guide, language), settings.looks.text_percent)
            }
            (Some(frame), _, Some(step)) => banner::sentence_to_copy(ui, frame, step),
            (Some(frame), _, None) => around.notices.show(ui, frame, language),
        }
        badges.show(ui, beside_sentence.unwrap_or(frame));
    }

    fn cue(&mut self, around: &mut Around) {
        let highlight = self.selector.highlight().filter(|_| !around.voice.is_speaking());
        if std::mem::replace(&mut self.cued, highlight) != highlight
            && around.settings.access.scan.spoken_cues
        {
            // The voice is German, whatever the language of the window.
            let board = views::board(State { language: Language::German, ..self.state(around) });
            if let Some(cue) = highlight.and_then(|highlight| views::cue(&board, highlight)) {
                around.voice.cue(cue);
            }
        }
    }
}
