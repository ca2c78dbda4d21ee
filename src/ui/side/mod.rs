//! The side panel. It is narrow while it shows the savings and its sections, wide with a page
//! open, and a strip when folded away.

mod access;
mod login;
mod page;
mod preferences;

use aid::profile::{Language, Looks, Settings};

use access::AccessPage;
use egui::{
    Align, Button, Context, Layout, Rect, Response, Role, ScrollArea, Ui, Vec2, WidgetInfo,
};
pub(super) use login::Login;
pub(super) use page::Page;

use super::adjust::Knob;
use super::guide::Guide;
use super::icon::Icon;
use super::theme::{self, MARGIN, TARGET};
use super::typing::{Around, Typing};
use super::widgets::{choice, heading, stepper, wide};

const HOME_WIDTH: f32 = 208.0;
const PAGE_WIDTH: f32 = 396.0;

pub(super) struct SidePanel {
    pub page: Option<Page>,
    pub login: Login,
    access: AccessPage,
    /// Unlocking takes two presses in different places.
    unlocking: bool,
}

impl SidePanel {
    pub fn new(login: Login) -> Self {
        Self { page: None, login, access: AccessPage::default(), unlocking: false }
    }

    pub fn width(&self, looks: Looks) -> f32 {
        2.0 * MARGIN
            + match self.page {
                _ if looks.panel_folded => TARGET,
                Some(_) if !looks.panel_locked => PAGE_WIDTH,
                _ => HOME_WIDTH,
            }
    }

    pub fn open(&mut self, page: Page, looks: &mut Looks) {
        self.page = Some(page);
        looks.panel_folded = false;
    }

    /// Takes the press that chooses a switch, before the typist's surface gets it.
    pub fn listen(&mut self, context: &Context, settings: &mut Settings) {
        self.access.listen(context, &mut settings.access.scan);
    }

    pub fn show(&mut self, ui: &mut Ui, typing: &mut Typing, around: &mut Around) {
        let (before, language) = ((self.page, around.settings.clone()), around.language);
        let looks = &mut around.settings.looks;
        match self.page {
            _ if looks.panel_folded => {
                let name = language.pick("Seitenleiste öffnen", "Open the side panel");
                looks.panel_folded = !icon_button(ui, Icon::Left, name).clicked();
            }
            Some(page) if !looks.panel_locked => self.show_page(ui, page, typing, around),
            _ => self.show_home(ui, typing, around),
        }
        if before != (self.page, around.settings.clone()) {
            ui.request_repaint();
        }
    }

    fn show_home(&mut self, ui: &mut Ui, typing: &mut Typing, around: &mut Around) {
        let (looks, language) = (&mut around.settings.looks, around.language);
        let button = |ui: &mut Ui, german, english| {
            wide(ui, Button::new(language.pick(german, english))).clicked()
        };
        let bottom = ui.max_rect().with_min_y(ui.max_rect().bottom() - TARGET);
        around.clinic.show_live(ui, language);
        ui.separator();
        if !looks.panel_locked {
            for first in Page::sections().iter().filter_map(|pages| pages.first()) {
                if wide(ui, Button::new(first.section_title(language))).clicked() {
                    self.page = Some(*first);
                }
            }
            if button(ui, "Anleitung", "Guide") {
                typing.open_guide(Guide::Typist, ui);
            }
        } else if self.unlocking {
            self.unlocking = !button(ui, "Gesperrt lassen", "Keep it locked");
            looks.panel_locked = !button(ui, "Ja, entsperren", "Yes, unlock");
        } else {
            ui.label(theme::remark(
                language.pick("Die Seitenleiste ist gesperrt.", "The side panel is locked."),
            ));
        }
        let builder =
            egui::UiBuilder::new().max_rect(bottom).layout(Layout::right_to_left(Align::Center));
        let ui = &mut ui.new_child(builder);
        let fold = language.pick("Seitenleiste einklappen", "Fold the side panel away");
        looks.panel_folded = icon_button(ui, Icon::Right, fold).clicked();
        if looks.panel_locked {
            self.unlocking ^= button(ui, "Entsperren …", "Unlock …");
        } else {
            self.unlocking = false;
            looks.panel_locked = button(ui, "Sperren", "Lock");
        }
    }

    fn show_page(&mut self, ui: &mut Ui, page: Page, typing: &mut Typing, around: &mut Around) {
        let language = around.language;
        ui.horizontal(|ui| {
            if icon_button(ui, Icon::Left, language.pick("Zur Übersicht", "To the overview"))
                .clicked()
            {
                self.page = None;
            }
            ui.heading(page.section_title(language));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if icon_button(ui, Icon::Help, language.pick("Anleitung", "Guide")).clicked() {
                    typing.open_guide(page.guide(), ui);
                }
            });
        });
        let section = Page::sections().into_iter().find(|pages| pages.contains(&page));
        let tabs: Vec<_> =
            section.into_iter().flatten().map(|page| (page, page.title(language))).collect();
        self.page = choice(ui, &tabs, Some(page)).or(self.page);
        ui.separator();
        ScrollArea::vertical().id_salt(page).auto_shrink(false).show(ui, |ui| match page {
            Page::Access => {
                self.access.show(ui, typing, around.settings, language);
                heading(ui, "Start");
                around.notices.extend(self.login.show(ui, language));
            }
            Page::Looks => preferences::looks(ui, around.settings, language),
            Page::Writing => preferences::writing(ui, around.settings, language),
            Page::Voice(page) => around.voice.show(ui, page, language),
            Page::Care(page) => around.care.show(ui, page, language),
            Page::Clinic(page) => {
                around.clinic.show(ui, page, typing.message(), around.care, language)
            }
        });
    }
}

fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    let response = ui.add_sized(Vec2::splat(TARGET), Button::new(""));
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    let place = Rect::from_center_size(response.rect.center(), Vec2::splat(22.0));
    icon.paint(ui.painter(), place, theme::palette(ui).ink);
    response
}

fn knob(ui: &mut Ui, knob: Knob, settings: &mut Settings, language: Language) {
    let value = knob.value(settings);
    stepper(ui, knob.name(language), value, knob.scale(*value), |value| {
        knob.written(value, language)
    });
}

/// Buttons for the options, one of which `value` holds.
fn choose<T: Copy + PartialEq>(ui: &mut Ui, value: &mut T, options: &[(T, &str)]) {
    *value = choice(ui, options, Some(*value)).unwrap_or(*value);
}
