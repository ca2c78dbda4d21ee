//! The side panel. It is narrow while it shows the savings and its sections, wide with a page
//! open, and a strip when folded away.

mod access;
mod identity;
mod learning;
mod notice_card;
mod page;
mod preferences;
mod statistics;
#[cfg(test)]
mod tests;
mod voice;

use std::path::PathBuf;

use aid::action::View;
use aid::guide::Guide;
use aid::locale::tr;
use aid::profile::{Looks, Settings};
use aid::tiles::Icon;
use aid::{Aid, DroppedAs};
use egui::{
    Align, Button, Context, Frame, Layout, Panel, Rect, Response, Role, ScrollArea, Ui, Vec2,
    WidgetInfo,
};

use self::access::AccessPage;
use self::learning::{LearningPages, LearningTab};
pub(super) use self::page::Page;
use self::statistics::{StatisticsPages, StatisticsTab, show_live};
use self::voice::VoicePages;
use super::icon::paint_icon;
use super::path_input::unclaimed_dropped;
use super::theme;
use super::theme::{MARGIN, TARGET};
use super::widgets::{choice, heading, wide};
use crate::platform::login::LoginEntry;
use crate::platform::login::choice::LoginChoice;

const HOME_WIDTH: f32 = 208.0;
const PAGE_WIDTH: f32 = 396.0;
/// What the clinician's pages leave to the typist: room for a row of full-sized keys.
const LEAST_TYPING_WIDTH: f32 = theme::LEAST_SIZE.x - PAGE_WIDTH - 2.0 * MARGIN;
/// Their lines would be too long to read if they were wider.
const WIDEST_PAGE: f32 = 760.0;

pub(super) struct SidePanel {
    page: Option<Page>,
    login: LoginChoice,
    voice: VoicePages,
    learning: LearningPages,
    statistics: StatisticsPages,
    access: AccessPage,
    /// Unlocking takes two presses in different places.
    unlocking: bool,
}

impl SidePanel {
    pub fn new(aid: &Aid, login: Option<LoginEntry>) -> Self {
        let login = LoginChoice::new(login, aid.profiles.folder().map(PathBuf::from));
        let (voice, learning, statistics, access) = Default::default();
        Self { page: None, login, voice, learning, statistics, access, unlocking: false }
    }

    /// Empties the pages for another profile. The open one stays open.
    pub fn start_afresh(&mut self, aid: &Aid) {
        *self = Self { page: self.page, ..Self::new(aid, self.login.entry.take()) };
    }

    fn open_page(&self, looks: Looks) -> Option<Page> {
        self.page.filter(|_| !looks.panel_folded && !looks.panel_locked)
    }

    /// Whether a page of tables and plots is open, for which the window draws everything smaller.
    pub fn needs_room(&self, aid: &Aid) -> bool {
        let is_statistics = matches!(self.open_page(aid.settings.looks), Some(Page::Statistics(_)));
        is_statistics && aid.typing.task.is_none() && !aid.typing.is_floating()
    }

    pub fn width(&self, aid: &Aid, window: f32) -> f32 {
        let spare = window - LEAST_TYPING_WIDTH - 2.0 * MARGIN;
        2.0 * MARGIN
            + match self.open_page(aid.settings.looks) {
                _ if aid.settings.looks.panel_folded => TARGET,
                _ if self.needs_room(aid) => spare.clamp(PAGE_WIDTH, WIDEST_PAGE),
                None | Some(Page::Statistics(_)) => HOME_WIDTH,
                Some(_) => PAGE_WIDTH,
            }
    }

    /// Beside an open page, the typist's strip has room for no more than a notice's title.
    pub fn shows_notices(&self, aid: &Aid) -> bool {
        self.open_page(aid.settings.looks).is_some() && !aid.typing.is_floating()
    }

    /// Hands the aid the files that no page has claimed, and opens the page that shows them.
    pub fn take_dropped_files(&mut self, context: &Context, aid: &mut Aid) {
        let tab = match aid.drop_files(unclaimed_dropped(context)) {
            Some(DroppedAs::Backup) => LearningTab::Profiles,
            Some(DroppedAs::Texts) => LearningTab::Learn,
            None => return,
        };
        self.page = Some(Page::Learning(tab));
    }

    /// Takes the press that chooses a switch, before the typist's surface gets it.
    pub fn listen(&mut self, context: &Context, settings: &mut Settings) {
        self.access.listen(context, &mut settings.access.scan);
    }

    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid) {
        let (before, language) = ((self.page, aid.settings.clone()), aid.language());
        let looks = &mut aid.settings.looks;
        match self.page {
            _ if looks.panel_folded => {
                let name = tr!(language, "panel-open");
                looks.panel_folded = !icon_button(ui, Icon::Left, name).clicked();
                identity::show_name_turned(ui, &aid.profiles, language);
            }
            Some(page) if !looks.panel_locked => self.show_page(ui, page, aid),
            _ => self.show_home(ui, aid),
        }
        if before != (self.page, aid.settings.clone()) {
            ui.request_repaint();
        }
    }

    fn show_home(&mut self, ui: &mut Ui, aid: &mut Aid) {
        let (language, looks) = (aid.language(), &mut aid.settings.looks);
        let button = |ui: &mut Ui, label: &str| wide(ui, Button::new(label)).clicked();
        let bottom = ui.max_rect().with_min_y(ui.max_rect().bottom() - TARGET);
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            identity::show_name(ui, &aid.profiles, language);
            ui.label(theme::remark(identity::last_backup(&aid.profiles, language)));
        });
        show_live(ui, &aid.assessment, language);
        ui.separator();
        if !looks.panel_locked {
            for first in Page::sections().iter().filter_map(|pages| pages.first()) {
                if wide(ui, Button::new(first.section_title(language))).clicked() {
                    self.page = Some(*first);
                }
            }
            if button(ui, tr!(language, "panel-guide")) {
                aid.typing.open(View::Guide(Guide::Typist));
                ui.request_repaint();
            }
        } else if self.unlocking {
            self.unlocking = !button(ui, tr!(language, "panel-keep-locked"));
            looks.panel_locked = !button(ui, tr!(language, "panel-unlock-yes"));
        } else {
            ui.label(theme::remark(tr!(language, "panel-locked")));
        }
        let builder =
            egui::UiBuilder::new().max_rect(bottom).layout(Layout::right_to_left(Align::Center));
        let ui = &mut ui.new_child(builder);
        let fold = tr!(language, "panel-fold");
        looks.panel_folded = icon_button(ui, Icon::Right, fold).clicked();
        if looks.panel_locked {
            self.unlocking ^= button(ui, tr!(language, "panel-unlock"));
        } else {
            self.unlocking = false;
            looks.panel_locked = button(ui, tr!(language, "panel-lock"));
        }
    }

    fn show_page(&mut self, ui: &mut Ui, page: Page, aid: &mut Aid) {
        let language = aid.language();
        if let Some(notice) = aid.notice() {
            let place = Panel::bottom("notice").resizable(false).show_separator_line(false);
            place.frame(Frame::NONE).show(ui, |ui| notice_card::show(ui, notice.words(language)));
        }
        identity::show_name(ui, &aid.profiles, language);
        if let (Page::Statistics(_), Some(step)) = (page, aid.assessment.copy_step()) {
            self.page = Some(Page::Statistics(StatisticsTab::CopyTask));
            ui.horizontal(|ui| {
                if icon_button(ui, Icon::Left, tr!(language, "panel-overview")).clicked() {
                    self.page = None;
                }
                ui.heading(StatisticsTab::CopyTask.title(language));
            });
            return self.statistics.show_running_task(ui, &step, aid);
        }
        ui.horizontal(|ui| {
            if icon_button(ui, Icon::Left, tr!(language, "panel-overview")).clicked() {
                self.page = None;
            }
            ui.heading(page.section_title(language));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if icon_button(ui, Icon::Help, tr!(language, "panel-guide")).clicked() {
                    aid.typing.open(View::Guide(page.guide()));
                    ui.request_repaint();
                }
            });
        });
        let section = Page::sections().into_iter().find(|pages| pages.contains(&page));
        let tabs: Vec<_> =
            section.into_iter().flatten().map(|page| (page, page.title(language))).collect();
        self.page = choice(ui, &tabs, Some(page)).or(self.page);
        ui.separator();
        ScrollArea::vertical()
            .id_salt(page)
            .auto_shrink(false)
            .show(ui, |ui| self.show_contents(ui, page, aid));
    }

    fn show_contents(&mut self, ui: &mut Ui, page: Page, aid: &mut Aid) {
        let language = aid.language();
        match page {
            Page::Access => {
                self.access.show(ui, aid);
                heading(ui, tr!(language, "login-heading"));
                aid.notices.extend(access::start_at_login(ui, &mut self.login, language));
            }
            Page::Looks => preferences::looks(ui, &mut aid.settings, language),
            Page::Writing => preferences::writing(ui, &mut aid.settings, language),
            Page::Voice(tab) => self.voice.show(ui, tab, aid),
            Page::Learning(tab) => self.learning.show(ui, tab, aid),
            Page::Statistics(tab) => self.statistics.show(ui, tab, aid),
        }
    }
}

fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    let response = ui.add_sized(Vec2::splat(TARGET), Button::new(""));
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    let place = Rect::from_center_size(response.rect.center(), Vec2::splat(22.0));
    paint_icon(icon, ui.painter(), place, theme::palette(ui).ink);
    response
}
