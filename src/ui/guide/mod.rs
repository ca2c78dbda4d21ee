//! The user guides, which are part of the program, and the place where they are read.

mod markup;

use aid::guide::{Guide, GuidePosition};
use aid::locale::Language;
use egui::text::LayoutJob;
use egui::{
    FontId, Label, Rect, ScrollArea, Stroke, StrokeKind, TextFormat, Ui, UiBuilder, Vec2, vec2,
};

use self::markup::{Block, Text};
use super::theme;

const FONT_SIZE: f32 = 18.0;

macro_rules! in_language {
    ($language:expr, $file:literal) => {
        match $language {
            Language::German => include_str!(concat!("../../../docs/guide/de/", $file)),
            Language::English => include_str!(concat!("../../../docs/guide/en/", $file)),
        }
    };
}

fn markdown(guide: Guide, language: Language) -> &'static str {
    match guide {
        Guide::Typist => in_language!(language, "typist.md"),
        Guide::Voice => in_language!(language, "voice.md"),
        Guide::Caretaker => in_language!(language, "caretaker.md"),
        Guide::Clinician => in_language!(language, "clinician.md"),
    }
}

#[derive(Default)]
pub(super) struct Reader {
    open: Option<(Guide, Language)>,
    blocks: Vec<Block>,
}

impl Reader {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        frame: Rect,
        open: (Guide, Language),
        position: &mut GuidePosition,
        text_percent: u32,
    ) {
        let before = (position.offset, position.end);
        if self.open.replace(open) != Some(open) {
            (self.blocks, position.offset) = (markup::blocks(markdown(open.0, open.1)), 0.0);
        }
        let palette = theme::palette(ui);
        let outline = Stroke::new(1.0, palette.outline);
        ui.painter().rect(frame, theme::RADIUS, palette.paper, outline, StrokeKind::Inside);
        let inside = frame.shrink2(vec2(14.0, 8.0));
        let mut ui = ui.new_child(UiBuilder::new().id_salt("guide").max_rect(inside));
        ui.spacing_mut().interact_size = Vec2::ZERO;
        let size = FONT_SIZE * text_percent as f32 / 100.0;
        let area =
            ScrollArea::vertical().auto_shrink(false).vertical_scroll_offset(position.offset);
        let shown =
            area.show(&mut ui, |ui| self.blocks.iter().for_each(|block| draw(ui, block, size)));
        position.page_height = inside.height();
        position.end = (shown.content_size.y - shown.inner_rect.height()).max(0.0);
        position.offset = shown.state.clamped_offset().y;
        // The tiles that turn the pages were built before this.
        if before != (position.offset, position.end) {
            ui.request_repaint();
        }
    }
}

fn draw(ui: &mut Ui, block: &Block, size: f32) {
    match block {
        Block::Title(text) => write(ui, text, 1.5 * size, true),
        Block::Heading(text) => {
            ui.add_space(size / 2.0);
            write(ui, text, 1.2 * size, true);
        }
        Block::Paragraph(text) => write(ui, text, size, false),
        Block::Item(marker, text) => {
            ui.horizontal_top(|ui| {
                write(ui, &vec![(marker.clone(), true)], size, false);
                ui.vertical(|ui| write(ui, text, size, false));
            });
        }
        Block::Row(cells) => {
            ui.columns(cells.len(), |columns| {
                for (ui, text) in columns.iter_mut().zip(cells) {
                    ui.vertical(|ui| write(ui, text, size, false));
                }
            });
            ui.add(egui::Separator::default().spacing(0.0));
        }
    }
}

fn write(ui: &mut Ui, text: &Text, size: f32, is_heading: bool) {
    let (palette, mut job) = (theme::palette(ui), LayoutJob::default());
    let color = if is_heading { palette.accent } else { palette.ink };
    for (words, stands_out) in text {
        let font = if is_heading || *stands_out {
            theme::strong(size)
        } else {
            FontId::proportional(size)
        };
        job.append(words, 0.0, TextFormat::simple(font, color));
    }
    ui.add(Label::new(job).wrap());
}
