//! Colours, fonts and sizes.

use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, RichText, Stroke, Style,
    TextStyle, Vec2, vec2,
};

/// The window that all sizes are meant for. A larger one shows the same, enlarged.
pub(super) const BASE_SIZE: Vec2 = vec2(1024.0, 600.0);
/// The least height and width of anything that can be pressed.
pub(super) const TARGET: f32 = 44.0;
pub(super) const GAP: f32 = 8.0;
pub(super) const MARGIN: f32 = 14.0;
pub(super) const RADIUS: f32 = 10.0;

pub(super) const INK: Color32 = Color32::from_rgb(0x17, 0x21, 0x2b);
pub(super) const SOFT_INK: Color32 = Color32::from_rgb(0x39, 0x43, 0x4e);
pub(super) const ACCENT: Color32 = Color32::from_rgb(0x0b, 0x4a, 0x66);
pub(super) const OUTLINE: Color32 = Color32::from_rgb(0x7b, 0x85, 0x8f);
pub(super) const FAINT_LINE: Color32 = Color32::from_rgb(0xd3, 0xd0, 0xc8);

pub(super) const PAPER: Color32 = Color32::WHITE;
pub(super) const DESK: Color32 = Color32::from_rgb(0xf1, 0xee, 0xe7);
pub(super) const PANEL: Color32 = Color32::from_rgb(0xfa, 0xf8, 0xf4);
pub(super) const WORD: Color32 = Color32::from_rgb(0xdd, 0xec, 0xf5);
pub(super) const MODIFIER: Color32 = Color32::from_rgb(0xff, 0xec, 0xc0);
pub(super) const HIGHLIGHT: Color32 = Color32::from_rgb(0xc9, 0xe3, 0xf4);
pub(super) const NOTICE: Color32 = Color32::from_rgb(0xec, 0xe8, 0xf7);

/// The colours of a theme. Every ink can be read on every ground.
pub(super) struct Palette {
    pub ink: Color32,
    pub soft_ink: Color32,
    /// An ink for figures, plots and frames.
    pub accent: Color32,
    /// A second one, told from the first by more than its hue.
    pub second_accent: Color32,
    pub outline: Color32,
    pub faint_line: Color32,
    /// The ground of fields, buttons and cards.
    pub paper: Color32,
    pub desk: Color32,
    pub panel: Color32,
    pub word: Color32,
    pub modifier: Color32,
    pub highlight: Color32,
    pub notice: Color32,
}

const LIGHT: Palette = Palette {
    ink: INK,
    soft_ink: SOFT_INK,
    accent: ACCENT,
    second_accent: Color32::from_rgb(0x6b, 0x2f, 0x00),
    outline: OUTLINE,
    faint_line: FAINT_LINE,
    paper: PAPER,
    desk: DESK,
    panel: PANEL,
    word: WORD,
    modifier: MODIFIER,
    highlight: HIGHLIGHT,
    notice: NOTICE,
};

/// The colours in use. A `Ui` serves as the context.
pub(super) fn palette(_context: &Context) -> &'static Palette {
    &LIGHT
}

const REGULAR: &str = "Atkinson Hyperlegible Next";
const STRONG: &str = "Atkinson Hyperlegible Next SemiBold";

pub(super) fn strong(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(STRONG.into()))
}

/// Small print that explains a control or a figure.
pub(super) fn remark(text: impl Into<String>) -> RichText {
    RichText::new(text).small().weak()
}

pub(super) fn install(context: &Context) {
    context.set_fonts(fonts());
    context.set_theme(egui::Theme::Light);
    context.all_styles_mut(restyle);
    context.options_mut(|options| {
        options.zoom_with_keyboard = false;
        // A press counts however slow it is, and when the hand drifts during it.
        options.input_options.max_click_duration = f64::INFINITY;
        options.input_options.max_click_dist = TARGET;
        options.input_options.surrender_focus_on = egui::SurrenderFocusOn::Never;
    });
}

/// Enlarges everything with the window, in steps, so that resizing does not redraw the fonts
/// on every frame.
pub(super) fn fit_to_window(context: &Context) {
    let unzoomed = (context.content_rect().size() * context.zoom_factor()).round();
    let steps = ((unzoomed / BASE_SIZE).min_elem() * 8.0).floor();
    context.set_zoom_factor((steps / 8.0).clamp(1.0, 4.0));
}

fn fonts() -> FontDefinitions {
    let regular: &[u8] = include_bytes!("../../assets/fonts/AtkinsonHyperlegibleNext-Regular.ttf");
    let strong: &[u8] = include_bytes!("../../assets/fonts/AtkinsonHyperlegibleNext-SemiBold.ttf");
    let mut fonts = FontDefinitions::default();
    let fallbacks = fonts.families.remove(&FontFamily::Proportional).unwrap_or_default();
    for (name, data, family) in [
        (REGULAR, regular, FontFamily::Proportional),
        (STRONG, strong, FontFamily::Name(STRONG.into())),
    ] {
        fonts.font_data.insert(name.to_owned(), FontData::from_static(data).into());
        fonts.families.insert(family, [vec![name.to_owned()], fallbacks.clone()].concat());
    }
    fonts
}

fn restyle(style: &mut Style) {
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
    *visuals = egui::Visuals::light();
    visuals.weak_text_color = Some(SOFT_INK);
    visuals.selection.bg_fill = HIGHLIGHT;
    visuals.selection.stroke = Stroke::new(2.0, INK);
    visuals.text_edit_bg_color = Some(PAPER);
    visuals.disabled_alpha = 0.8;
    visuals.extreme_bg_color = FAINT_LINE;
    // A steady caret lets an idle window sleep.
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke = Stroke::new(3.0, ACCENT);
    let widgets = &mut visuals.widgets;
    for (widget, fill, outline) in [
        (&mut widgets.noninteractive, PANEL, Stroke::new(1.0, FAINT_LINE)),
        (&mut widgets.inactive, PAPER, Stroke::new(1.0, OUTLINE)),
        (&mut widgets.hovered, WORD, Stroke::new(1.0, ACCENT)),
        (&mut widgets.active, HIGHLIGHT, Stroke::new(3.0, ACCENT)),
    ] {
        (widget.bg_fill, widget.weak_bg_fill, widget.bg_stroke) = (fill, fill, outline);
        widget.fg_stroke = Stroke::new(2.5, INK);
        widget.corner_radius = 8.into();
        widget.expansion = 0.0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contrast ratio as WCAG 2 defines it.
    fn contrast(dark: Color32, light: Color32) -> f32 {
        let luminance = |colour| {
            let linear = egui::Rgba::from(colour);
            0.2126 * linear.r() + 0.7152 * linear.g() + 0.0722 * linear.b()
        };
        (luminance(light) + 0.05) / (luminance(dark) + 0.05)
    }

    #[test]
    fn every_ink_has_a_contrast_of_seven_on_every_ground() {
        assert!((contrast(Color32::BLACK, Color32::WHITE) - 21.0).abs() < 0.01);
        for ink in [INK, SOFT_INK, ACCENT] {
            for ground in [PAPER, DESK, PANEL, WORD, MODIFIER, HIGHLIGHT, NOTICE] {
                assert!(contrast(ink, ground) >= 7.0, "{ink:?} on {ground:?}");
            }
        }
    }
}
