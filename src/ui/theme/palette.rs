//! The colours of the three themes.

use aid::profile::Theme;
use egui::Color32;

/// Every ink can be read on every ground, and `paper` on `accent`.
pub(in crate::ui) struct Palette {
    pub ink: Color32,
    pub soft_ink: Color32,
    /// An ink for figures, plots and frames.
    pub accent: Color32,
    /// An ink for a second line in a plot, and for warnings.
    pub second_accent: Color32,
    pub outline: Color32,
    pub faint_line: Color32,
    /// The ground of fields, buttons and cards.
    pub paper: Color32,
    pub desk: Color32,
    pub panel: Color32,
    pub word: Color32,
    pub modifier: Color32,
    pub command: Color32,
    pub speech: Color32,
    pub call: Color32,
    pub highlight: Color32,
    pub notice: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

const LIGHT: Palette = Palette {
    ink: rgb(0x17212b),
    soft_ink: rgb(0x39434e),
    accent: rgb(0x0b4a66),
    second_accent: rgb(0x6b2f00),
    outline: rgb(0x7b858f),
    faint_line: rgb(0xd3d0c8),
    paper: rgb(0xffffff),
    desk: rgb(0xf1eee7),
    panel: rgb(0xfaf8f4),
    word: rgb(0xddecf5),
    modifier: rgb(0xffecc0),
    command: rgb(0xe6e3dc),
    speech: rgb(0xd5ecd9),
    call: rgb(0xfbdfd8),
    highlight: rgb(0xc9e3f4),
    notice: rgb(0xece8f7),
};

const DARK: Palette = Palette {
    ink: rgb(0xf2f4f6),
    soft_ink: rgb(0xd2d8de),
    accent: rgb(0xa9dffb),
    second_accent: rgb(0xffd19a),
    outline: rgb(0x76828e),
    faint_line: rgb(0x343c45),
    paper: rgb(0x242b33),
    desk: rgb(0x12161b),
    panel: rgb(0x191e24),
    word: rgb(0x18354a),
    modifier: rgb(0x453611),
    command: rgb(0x1b2128),
    speech: rgb(0x173d28),
    call: rgb(0x522420),
    highlight: rgb(0x1b3f59),
    notice: rgb(0x322b4d),
};

const HIGH_CONTRAST: Palette = Palette {
    ink: rgb(0xffffff),
    soft_ink: rgb(0xffffff),
    accent: rgb(0xffee00),
    second_accent: rgb(0x66ffff),
    outline: rgb(0xffffff),
    faint_line: rgb(0x777777),
    paper: rgb(0x000000),
    desk: rgb(0x000000),
    panel: rgb(0x000000),
    word: rgb(0x000000),
    modifier: rgb(0x2e2400),
    command: rgb(0x000000),
    speech: rgb(0x002b10),
    call: rgb(0x480000),
    highlight: rgb(0x002f80),
    notice: rgb(0x000000),
};

impl Palette {
    pub(super) fn of(theme: Theme) -> &'static Self {
        match theme {
            Theme::Light => &LIGHT,
            Theme::Dark => &DARK,
            Theme::HighContrast => &HIGH_CONTRAST,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contrast ratio as WCAG 2 defines it.
    fn contrast(one: Color32, other: Color32) -> f32 {
        let [one, other] = [one, other].map(|colour| {
            let linear = egui::Rgba::from(colour);
            0.2126 * linear.r() + 0.7152 * linear.g() + 0.0722 * linear.b() + 0.05
        });
        one.max(other) / one.min(other)
    }

    #[test]
    fn every_ink_has_a_contrast_of_seven_on_every_ground_and_outlines_have_three() {
        assert!((contrast(Color32::BLACK, Color32::WHITE) - 21.0).abs() < 0.01);
        for palette in [LIGHT, DARK, HIGH_CONTRAST] {
            let Palette { paper, desk, panel, word, modifier, command, .. } = palette;
            let Palette { speech, call, highlight, notice, .. } = palette;
            for ink in [palette.ink, palette.soft_ink, palette.accent, palette.second_accent] {
                for ground in
                    [paper, desk, panel, word, modifier, command, speech, call, highlight, notice]
                {
                    assert!(contrast(ink, ground) >= 7.0, "{ink:?} on {ground:?}");
                }
            }
            assert!(contrast(palette.outline, desk).min(contrast(palette.outline, panel)) >= 3.0);
        }
    }
}
