//! The typist's side of the window. A frame first passes on the input, which refers to the tiles
//! as they were last drawn, and then draws them anew.

mod banner;
mod events;
mod keys;
mod label;
mod layout;
mod message_view;
mod notice_strip;
mod paint;
mod small_window;

pub(super) use self::events::switch_of;
pub(super) use self::layout::floating_size;
pub(super) use self::message_view::focus_message;
pub(super) use self::paint::focus_call;
pub(super) use self::small_window::SmallWindow;

use aid::Aid;
use aid::access::{Access, Method, Place, Switch};
use aid::action::{CaretTarget, MessageEdit, View};
use aid::input::{Area, Input, Layout, Point, Press, click_is_switch};
use aid::locale::tr;
use aid::session::{Message, Motion};
use egui::{Context, Rect, Ui, Vec2};

use self::banner::Badges;
use self::events::Events;
use self::layout::{Placed, Shape};
use self::message_view::{Look, MessageView};
use super::clock::now;
use super::guide::Reader;
use super::theme;

#[derive(Default)]
pub(super) struct TypingArea {
    /// Keys that went down while the window was minimised.
    pub held: Vec<Switch>,
    /// The side panel shows the details of a notice.
    pub is_notice_elsewhere: bool,
    events: Events,
    shown: Placed,
    /// The part of the window that `shown` lies in.
    surface: Option<Rect>,
    message: MessageView,
    reader: Reader,
}

/// What the aid asks about the last frame.
struct Drawn<'a> {
    context: &'a Context,
    tiles: &'a Placed,
    message: &'a mut MessageView,
}

impl Layout for Drawn<'_> {
    fn tile_at(&self, point: Point) -> Option<(Place, Area)> {
        let (place, _, rect) = self.tiles.tile_at(point.into())?;
        Some((place, Area { min: rect.min.into(), max: rect.max.into() }))
    }

    fn is_on_message(&self, point: Point) -> bool {
        self.tiles.message.contains(point.into())
    }

    fn press_message(&mut self, point: Point, message: &Message) -> Option<MessageEdit> {
        self.message.press(self.context, point.into(), message)
    }

    fn motion_to(&self, target: CaretTarget, message: &Message) -> Motion {
        self.message.motion_to(target, self.context, message)
    }
}

impl TypingArea {
    /// Whether a click on the side panel is the typist's switch, and must press nothing there.
    pub fn claims_clicks(&self, context: &Context, access: &Access) -> bool {
        click_is_switch(access)
            && self
                .events
                .attended_for(now(context))
                .map(|rest| context.request_repaint_after(rest))
                .is_none()
    }

    /// It must come before any widget is shown.
    pub fn pass_input(&mut self, context: &Context, aid: &mut Aid) {
        let mut drawn = Drawn { context, tiles: &self.shown, message: &mut self.message };
        let (access, surface) =
            (aid.settings.access.clone(), self.surface.unwrap_or(Rect::NOTHING));
        self.held.drain(..).for_each(|key| _ = aid.input(Input::Held(key), &mut drawn));
        self.events.take(context, &access, surface, |input| aid.input(input, &mut drawn));
        if let Some(drag) = drawn.message.drag(context, aid.typing.message()) {
            aid.input(Input::Drag(drag), &mut drawn);
        }
        let pointer = context.pointer_hover_pos().map(Into::into);
        aid.input(
            Input::Window { pointer, has_focus: context.input(|input| input.focused) },
            &mut drawn,
        );
    }

    /// Fills `ui`.
    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid) {
        let (settings, typing) = (&aid.settings, &aid.typing);
        let (has_notice, is_calling) = (aid.notice().is_some(), aid.voice.calling().is_some());
        let has_phrase = aid.shown_phrase().is_some();
        let shape = Shape {
            settings,
            view: if is_calling { View::Partner } else { typing.view() },
            floating: typing.is_floating(),
            has_banner: !is_calling && (has_notice || has_phrase || typing.copying().is_some()),
            is_banner_low: has_notice && !typing.message().text().is_empty(),
            is_calling,
        };
        self.shown = Placed::new(aid.board().clone(), shape, ui.max_rect());
        self.surface = Some(ui.max_rect().expand(theme::MARGIN));

        self.show_message(ui, aid);
        let pressed = paint::board(ui, &self.shown, aid);
        if let Some(place) = pressed {
            let mut drawn = Drawn { context: ui, tiles: &self.shown, message: &mut self.message };
            aid.input(Input::Tap(Press::Tile(place)), &mut drawn);
        }
    }

    fn show_message(&mut self, ui: &mut Ui, aid: &mut Aid) {
        let (settings, language, frame) = (&aid.settings, aid.language(), self.shown.message);
        let badges = Badges::new(ui, aid.badges());
        // A sentence that is being copied needs the whole width of its one row.
        let beside_sentence = self.shown.banner.filter(|_| aid.typing.copying().is_some());
        let look = Look {
            frame,
            margin: if beside_sentence.is_some() { Vec2::ZERO } else { badges.margin(frame) },
            is_for_partner: aid.typing.view() == View::Partner,
            text_percent: settings.looks.text_percent,
            placeholder: aid.placeholder(),
            input_method: settings.access.method != Method::Scan,
            language,
        };
        self.message.show(ui, aid.typing.message(), look);
        if let Some(call) = aid.voice.calling() {
            return banner::call(ui, frame, call);
        }
        match (self.shown.banner, aid.typing.view(), aid.typing.copying()) {
            (None, ..) => {}
            (Some(frame), View::Guide(guide), _) => self.reader.show(
                ui,
                frame,
                (guide, language),
                &mut aid.typing.guide,
                settings.looks.text_percent,
            ),
            (Some(frame), _, Some(step)) => banner::sentence_to_copy(ui, frame, step),
            (Some(frame), _, None) => match (aid.shown_phrase(), aid.notice()) {
                (Some(phrase), _) => banner::phrase(ui, frame, phrase),
                (None, Some(notice)) => {
                    let (title, details) = notice.words(language);
                    notice_strip::show(
                        ui,
                        frame,
                        title,
                        Some(details).filter(|_| !self.is_notice_elsewhere),
                    )
                }
                (None, None) => {}
            },
        }
        badges.show(ui, beside_sentence.unwrap_or(frame));
        if let Some(progress) = aid.call_progress() {
            banner::call_progress(ui, frame, progress, tr!(language, "banner-hold-to-call"));
        }
    }
}
