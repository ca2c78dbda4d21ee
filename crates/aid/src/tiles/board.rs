//! The boards of tiles. Every view but writing has a tile that leads back, and all have the call.

use super::groups::{COMMANDS, NOTICE, QUICK, SLOTS, rows};
use super::quick::{pinned, quick_tiles};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use super::{access, editing, entries, floating, guide, menu, phrases, writing};
use crate::access::{Board, Group, Highlight, Method, Target};
use crate::action::{Action, View};
use crate::locale::tr;

pub fn board(state: BoardState) -> Board<Tile> {
    let BoardState { language, view, .. } = state;
    if state.voice.calling().is_some() {
        return calling(state);
    }
    let back = Tile::command(tr!(language, "tile-back"), Icon::Left, Action::Show(View::Writing));
    let back = back.by_escape();
    let none = || rows("", Vec::new());
    let (slots, keys, commands) = match view {
        View::Writing => (writing::bar(state), writing::keyboard(state), writing::commands(state)),
        View::Phrases { category, page } => phrases::phrases(state, category, page, back),
        View::Earlier { page } => phrases::earlier(state, page, back),
        View::Menu => (menu::menu(state), none(), vec![back]),
        View::Adjust => (menu::adjust(state), none(), access::way_back(state, back)),
        View::FloatingMenu => floating::menu(state, back),
        View::Access => access::access(state, back),
        View::Timing => access::timing(state, back),
        View::Voices { page } => access::voices(state, page, back),
        View::Abbreviations { page } => entries::abbreviations(state, page, back),
        View::Entry(entry) => entries::entry(state, entry, back),
        View::DeleteMessage => entries::delete_message(state, back),
        View::Editing => editing::editing(state, back),
        View::Forget => menu::forget(state, back),
        View::Partner => {
            let [up, down] = editing::scrolling(language);
            (none(), none(), vec![back, writing::speak(state), up, down])
        }
        View::Practice(hit) => (menu::practice(state, hit), none(), access::way_back(state, back)),
        View::Guide(open) => (guide::choice(open, language), none(), guide::commands(state, back)),
    };
    let close = Tile::new(tr!(language, "tile-close"), Action::CloseNotice, TileKind::Command);
    let close = Tile { size: 17, ..close.by_escape() };
    let is_copying = state.task.is_some_and(|task| !task.paused);
    let quick = match view {
        View::Writing | View::Editing if !is_copying => {
            quick_tiles(pinned(state.phrasebook, state.settings), language)
        }
        _ => none(),
    };
    let groups = vec![
        slots,
        keys,
        quick,
        rows(tr!(language, "group-commands"), vec![commands]),
        rows(tr!(language, "tile-call"), vec![corner(state)]),
        rows(tr!(language, "group-notice"), Vec::from_iter(state.has_notice.then(|| vec![close]))),
    ];
    // In the middle of a message, an early turn would cost every letter a step.
    Board { groups, early: state.editor.draft.is_at_rest().then_some(QUICK) }
}

/// The sign has the screen. Calling on comes first, so that a trembling switch ends nothing.
fn calling(BoardState { language, .. }: BoardState) -> Board<Tile> {
    let commands = vec![
        Tile::command(tr!(language, "tile-call-on"), Icon::Bell, Action::Call)
            .of_kind(TileKind::Call),
        Tile::command(tr!(language, "tile-end-call"), Icon::Stop, Action::EndCall).by_escape(),
    ];
    let mut groups: Vec<Group<Tile>> = vec![rows("", Vec::new()); NOTICE + 1];
    groups[COMMANDS] = rows(tr!(language, "tile-call"), vec![commands]);
    Board { groups, early: None }
}

/// What a spoken cue says at this step of the scan.
pub fn cue(board: &Board<Tile>, highlight: Highlight) -> Option<&str> {
    let span = match highlight {
        Highlight::On(span) => span,
        Highlight::WayOut(_) => return Some("zurück"),
        Highlight::Resting => return None,
    };
    if span.row.is_none() || (span.key.is_none() && span.group >= QUICK) {
        return Some(board.groups.get(span.group)?.name);
    }
    let (_, first) =
        board.targets().find(|(place, tile)| span.contains(*place) && tile.is_enabled())?;
    let is_slot = span.group == SLOTS && first.key.is_some();
    Some(if is_slot { first.label.trim_end_matches('_') } else { &first.name })
}

fn corner(BoardState { voice, language, settings, dwell_paused, .. }: BoardState) -> Vec<Tile> {
    let call = Tile::command(tr!(language, "tile-call"), Icon::Bell, Action::Call);
    let second = match settings.access.method {
        Method::Dwell if dwell_paused => {
            Tile::command(tr!(language, "tile-resume"), Icon::Play, Action::PauseDwell(false))
                .of_kind(TileKind::Speech)
        }
        Method::Dwell => {
            Tile::command(tr!(language, "tile-pause"), Icon::Pause, Action::PauseDwell(true))
        }
        Method::Direct | Method::Scan if voice.is_speaking() => {
            Tile::command(tr!(language, "tile-stop"), Icon::Stop, Action::Stop)
        }
        Method::Direct | Method::Scan => writing::repeat(voice, language),
    };
    vec![call.of_kind(TileKind::Call), second]
}
