//! Drawing the tiles, and telling screen readers of them.

use aid::Aid;
use aid::access::{Highlight, Method, Place, Target};
use aid::action::Action;
use aid::function_keys::ESCAPE;
use aid::input::{Marks, Selector};
use aid::locale::{Language, tr};
use aid::tiles::{CORNER, Hyphenation, Icon, Tile, TileKind};
use egui::accesskit::Toggled;
use egui::{
    Align2, Color32, Context, Id, Painter, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui,
    UiBuilder, Vec2, WidgetInfo, pos2, vec2,
};

use super::label::{Label, fitted};
use super::layout::Placed;
use crate::ui::icon::paint_icon;
use crate::ui::theme;
use crate::ui::theme::Palette;

const RADIUS: f32 = 8.0;
const PADDING: f32 = 6.0;
const ICON: f32 = 22.0;
/// The strip at the top that a label leaves to the name of its key.
const KEY_NAME_HEIGHT: f32 = 11.0;

/// Returns the place of a tile that Enter or a screen reader has pressed.
pub(super) fn board(ui: &mut Ui, placed: &Placed, aid: &Aid) -> Option<Place> {
    let (selector, settings, language) = (aid.typing.selector(), &aid.settings, aid.language());
    let mut pressed = None;
    for (index, group) in placed.board.groups.iter().enumerate() {
        let Some(area) = placed.area(|place| place.group == index) else { continue };
        let ui = ui.new_child(UiBuilder::new().id_salt(("group", index)).max_rect(area));
        ui.accesskit_node_builder(ui.unique_id(), |node| {
            node.set_role(Role::Group);
            node.set_label(group.name);
        });
        for (place, tile, rect) in placed.tiles().filter(|(place, ..)| place.group == index) {
            let marks = selector.marks(place, &settings.access);
            let Some(response) = describe(&ui, place, tile, rect, marks) else { continue };
            // The pointer's presses have come through the tremor filter already.
            if response.clicked() && !response.clicked_by(egui::PointerButton::Primary) {
                pressed = tile.action.as_ref().map(|_| place);
            }
            // Beside a scan, a pointer that was left lying would look like a second highlight.
            let is_hovered = response.hovered() && settings.access.method != Method::Scan;
            let pointed_at = response.has_focus() || (is_hovered && tile.is_enabled());
            paint(
                &ui,
                tile,
                rect,
                marks,
                pointed_at,
                settings.looks.text_percent,
                aid.hyphenation(),
            );
        }
    }
    frame_scan(ui, placed, selector, language);
    pressed
}

fn id_of(place: Place) -> Id {
    Id::unique(place)
}

fn describe(ui: &Ui, place: Place, tile: &Tile, rect: Rect, marks: Marks) -> Option<Response> {
    let (role, sense) = match tile.kind {
        TileKind::Bare if tile.name.is_empty() => return None,
        TileKind::Bare => (Role::Label, Sense::hover()),
        // Whoever presses Tab has these keys already.
        _ if matches!(tile.action, Some(Action::Key(_))) => (Role::Button, Sense::CLICK),
        _ => (Role::Button, Sense::click()),
    };
    let response = ui.interact(rect, id_of(place), sense);
    let is_enabled = tile.is_enabled() || role == Role::Label;
    response.widget_info(|| WidgetInfo::labeled(role, is_enabled, &tile.name));
    ui.accesskit_node_builder(response.id, |node| {
        if let Some(is_on) = tile.is_on {
            node.set_toggled(Toggled::from(is_on));
        }
        if marks.lit {
            node.set_selected(true);
        }
    });
    Some(response)
}

/// The ground, the outline and the ink.
fn colours(tile: &Tile, marks: Marks, palette: &Palette) -> (Color32, Color32, Color32) {
    let ground = match tile.kind {
        TileKind::Bare => return (Color32::TRANSPARENT, Color32::TRANSPARENT, palette.ink),
        _ if !tile.is_enabled() => return (palette.desk, palette.faint_line, palette.soft_ink),
        _ if marks.lit => return (palette.accent, palette.accent, palette.paper),
        _ if marks.pressed || tile.is_on == Some(true) => palette.highlight,
        TileKind::Key => palette.paper,
        TileKind::Word => palette.word,
        TileKind::Modifier => palette.modifier,
        TileKind::Command => palette.command,
        TileKind::Speech => palette.speech,
        TileKind::Call => palette.call,
    };
    (ground, palette.outline, palette.ink)
}

fn paint(
    ui: &Ui,
    tile: &Tile,
    rect: Rect,
    marks: Marks,
    pointed_at: bool,
    text_percent: u32,
    hyphenation: Hyphenation,
) {
    let (palette, painter) = (theme::palette(ui), ui.painter_at(rect.expand(1.0)));
    let (ground, outline, ink) = colours(tile, marks, palette);
    let outline = if pointed_at || tile.is_on == Some(true) {
        Stroke::new(3.0, palette.accent)
    } else {
        Stroke::new(1.0, outline)
    };
    painter.rect(rect, RADIUS, ground, outline, StrokeKind::Inside);
    if let Some(progress) = marks.dwell {
        paint_dwell(&painter, rect, progress, palette);
    }
    let key_name_end = tile.key.map_or(rect.left(), |key| {
        painter
            .text(
                rect.min + vec2(7.0, 3.0),
                Align2::LEFT_TOP,
                if key == ESCAPE { "Esc" } else { key },
                theme::strong(12.0),
                ink,
            )
            .right()
    });
    if tile.is_on == Some(true) && !tile.label.is_empty() {
        let corner = Rect::from_min_size(rect.right_top() + vec2(-21.0, 6.0), Vec2::splat(14.0));
        paint_icon(Icon::Check, &painter, corner, ink);
    }

    let size = u8::try_from(u32::from(tile.size) * text_percent / 100).unwrap_or(u8::MAX);
    let label =
        Label { text: &tile.label, largest: size, shared_start: tile.shared_start, hyphenation };
    let mut room = rect.shrink2(vec2(PADDING, 2.0));
    let draw_icon = |icon: Icon, centre, side| {
        paint_icon(icon, &painter, Rect::from_center_size(centre, Vec2::splat(side)), ink);
    };
    match tile.icon {
        Some(icon) if tile.label.is_empty() => {
            return draw_icon(icon, rect.center(), f32::from(size).min(0.6 * rect.height()));
        }
        Some(icon) => {
            let side = ICON.min(0.4 * rect.height());
            let label = fitted(ui, label, room.size() - vec2(0.0, side + 1.0));
            // The words matter more than the drawing.
            if !label.elided {
                let top = rect.center().y - (side + label.size().y) / 2.0 + 1.0;
                let across = rect.center().x.max(key_name_end + 2.0 + side / 2.0);
                draw_icon(icon, pos2(across, top + side / 2.0), side);
                return painter.galley(pos2(rect.center().x, top + side), label, ink);
            }
        }
        None => {}
    }
    if tile.key.is_some() {
        room.min.y = rect.top() + KEY_NAME_HEIGHT;
    }
    let label = fitted(ui, label, room.size());
    painter.galley(room.center() - vec2(0.0, label.size().y / 2.0), label, ink);
}

/// The ground fills from the middle, where the eyes are, above a bar that does the same.
fn paint_dwell(painter: &Painter, rect: Rect, progress: f32, palette: &Palette) {
    let inside = rect.shrink(3.0);
    let filled = Rect::from_center_size(inside.center(), inside.size() * vec2(progress, 1.0));
    painter.rect_filled(filled, RADIUS / 2.0, palette.highlight);
    painter.rect_filled(filled.with_min_y(filled.bottom() - 6.0), 3.0, palette.accent);
}

/// Frames the row that was chosen, and covers it with the way out when that has its turn.
fn frame_scan(ui: &Ui, placed: &Placed, selector: &Selector, language: Language) {
    let Some(entered) = selector.entered() else { return };
    let Some(area) = placed.area(|place| entered.contains(place)) else { return };
    let palette = theme::palette(ui);
    ui.painter().rect_stroke(area, RADIUS, Stroke::new(3.0, palette.accent), StrokeKind::Outside);
    if let Some(Highlight::WayOut(_)) = selector.highlight() {
        let way_out = Tile::command(tr!(language, "tile-back"), Icon::Undo, Action::Escape);
        paint(
            ui,
            &way_out,
            area,
            Marks { lit: true, ..Marks::default() },
            false,
            100,
            Hyphenation::default(),
        );
    }
}

/// Enter then calls.
pub(in crate::ui) fn focus_call(context: &Context) {
    let call = id_of(Place { group: CORNER, row: 0, key: 0 });
    context.memory_mut(|memory| memory.request_focus(call));
}
