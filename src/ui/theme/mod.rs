//! Colours, fonts and sizes.

mod palette;

use aid::profile::Theme;
use aid::stats::report::{REGULAR_FONT, STRONG_FONT};

use egui::{
    Context, FontData, FontDefinitions, FontFamily, FontId, RichText, Stroke, Style, TextStyle,
    Vec2, vec2,
};
pub(super) use palette::Palette;

/// The window that all sizes are meant for. A larger one shows the same, enlarged.
pub(super) const BASE_SIZE: Vec2 = vec2(1024.0, 600.0);
/// The same while a page of tables and plots is open beside the keys.
pub(super) const ROOMY_SIZE: Vec2 = vec2(1280.0, 720.0);
/// Leaves room for a title bar and a task bar on a screen of the base size.
pub(super) const LEAST_SIZE: Vec2 = vec2(960.0, 520.0);
/// Room for a title bar and a task bar.
pub(super) const SCREEN_EDGE: f32 = 80.0;
/// The least height and width of anything that can be pressed.
pub(super) const TARGET: f32 = 44.0;
pub(super) const GAP: f32 = 8.0;
pub(super) const MARGIN: f32 = 10.0;
pub(super) const RADIUS: f32 = 10.0;

const REGULAR: &str = "Atkinson Hyperlegible Next";
const EMOJI: &str = "Noto Emoji";
const STRONG: &str = "Atkinson Hyperlegible Next SemiBold";

pub(super) fn strong(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(STRONG.into()))
}

/// Small print that explains a control or a figure.
pub(super) fn remark(text: impl Into<String>) -> RichText {
    RichText::new(text).small().weak()
}

fn worn(context: &Context) -> Option<Theme> {
    context.data(|data| data.get_temp(egui::Id::unique("theme")))
}

/// The colours in use. A `Ui` serves as the context.
pub(super) fn palette(context: &Context) -> &'static Palette {
    Palette::of(worn(context).unwrap_or_default())
}

/// Changes to this theme, unless it is in use.
pub(super) fn wear(context: &Context, theme: Theme) {
    if worn(context) != Some(theme) {
        context.data_mut(|data| data.insert_temp(egui::Id::unique("theme"), theme));
        let base = if theme == Theme::Light { egui::Theme::Light } else { egui::Theme::Dark };
        context.set_theme(base);
        context.all_styles_mut(|style| {
            style.visuals = base.default_visuals();
            restyle(style, Palette::of(theme));
        });
        context.request_repaint();
    }
}

pub(super) fn install(context: &Context) {
    context.set_fonts(fonts());
    wear(context, Theme::default());
    context.options_mut(|options| {
        options.zoom_with_keyboard = false;
        // Ctrl+Q is one slip away from Ctrl+A, and the typist may not be able to start again.
        options.quit_shortcuts.clear();
        // A press counts however slow it is, and when the hand drifts during it.
        options.input_options.max_click_duration = f64::INFINITY;
        options.input_options.max_click_dist = TARGET;
        options.input_options.surrender_focus_on = egui::SurrenderFocusOn::Never;
    });
}

/// Maximises a window that leaves no room for a title bar and a task bar, as its commands would
/// be cut off. Says whether the screen's size is known yet.
pub(super) fn fit_to_screen(context: &Context) -> bool {
    let Some(screen) = context.input(|input| input.viewport().monitor_size) else { return false };
    if screen.y - context.content_rect().height() < SCREEN_EDGE / context.zoom_factor() {
        context.send_viewport_cmd(egui::ViewportCommand::Maximized(true));
    }
    true
}

/// Enlarges everything with the window, in steps, so that resizing does not redraw the fonts
/// on every frame.
pub(super) fn fit_to_window(context: &Context, base: Vec2) {
    let unzoomed = (context.content_rect().size() * context.zoom_factor()).round();
    let steps = ((unzoomed / base).min_elem() * 8.0).floor();
    context.set_zoom_factor((steps / 8.0).clamp(1.0, 8.0));
}

fn fonts() -> FontDefinitions {
    let mut fonts = FontDefinitions::default();
    let mut fallbacks = fonts.families.remove(&FontFamily::Proportional).unwrap_or_default();
    let emoji = include_bytes!("../../../assets/fonts/NotoEmoji-Regular.ttf");
    fonts.font_data.insert(EMOJI.to_owned(), FontData::from_static(emoji).into());
    fallbacks.push(EMOJI.to_owned());
    for (name, data, family) in [
        (REGULAR, REGULAR_FONT, FontFamily::Proportional),
        (STRONG, STRONG_FONT, FontFamily::Name(STRONG.into())),
    ] {
        fonts.font_data.insert(name.to_owned(), FontData::from_static(data).into());
        fonts.families.insert(family, [vec![name.to_owned()], fallbacks.clone()].concat());
    }
    fonts
}

fn restyle(style: &mut Style, palette: &Palette) {
    style.text_styles.extend([
        (TextStyle::Heading, strong(18.0)),
        (TextStyle::Body, FontId::proportional(16.0)),
        (TextStyle::Button, FontId::proportional(16.0)),
        (TextStyle::Small, FontId::proportional(14.0)),
    ]);
    style.animation_time = 0.0;
    style.scroll_animation = egui::style::ScrollAnimation::none();
    style.interaction.selectable_labels = false;

    let spacing = &mut style.spacing;
    spacing.item_spacing = Vec2::splat(GAP);
    spacing.button_padding = vec2(10.0, 6.0);
    spacing.interact_size = Vec2::splat(TARGET);
    (spacing.icon_width, spacing.icon_width_inner, spacing.icon_spacing) = (28.0, 16.0, 10.0);
    spacing.scroll =
        egui::style::ScrollStyle { bar_width: 12.0, ..egui::style::ScrollStyle::solid() };
    spacing.scroll.foreground_color = true;

    let visuals = &mut style.visuals;
    (visuals.panel_fill, visuals.window_fill) = (palette.panel, palette.paper);
    (visuals.warn_fg_color, visuals.error_fg_color) =
        (palette.second_accent, palette.second_accent);
    (visuals.hyperlink_color, visuals.faint_bg_color) = (palette.accent, palette.desk);
    visuals.weak_text_color = Some(palette.soft_ink);
    visuals.selection.bg_fill = palette.highlight;
    visuals.selection.stroke = Stroke::new(2.0, palette.ink);
    visuals.text_edit_bg_color = Some(palette.paper);
    visuals.disabled_alpha = 0.8;
    visuals.extreme_bg_color = palette.desk;
    // A steady caret lets an idle window sleep.
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke = Stroke::new(3.0, palette.accent);
    let widgets = &mut visuals.widgets;
    for (widget, fill, outline) in [
        (&mut widgets.noninteractive, palette.panel, Stroke::new(1.0, palette.faint_line)),
        (&mut widgets.inactive, palette.paper, Stroke::new(1.0, palette.outline)),
        (&mut widgets.hovered, palette.word, Stroke::new(1.0, palette.accent)),
        (&mut widgets.open, palette.word, Stroke::new(1.0, palette.accent)),
        (&mut widgets.active, palette.highlight, Stroke::new(3.0, palette.accent)),
    ] {
        (widget.bg_fill, widget.weak_bg_fill, widget.bg_stroke) = (fill, fill, outline);
        widget.fg_stroke = Stroke::new(2.5, palette.ink);
        widget.corner_radius = 8.into();
        widget.expansion = 0.0;
    }
}
