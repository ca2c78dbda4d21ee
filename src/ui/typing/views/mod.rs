//! The boards of tiles. Every view but writing has a tile that leads back, and all have the call.

mod guide;
mod menu;
mod phrases;
pub(super) mod writing;

use aid::access::keyboard::Keyboard;
use aid::access::{Board, Group, Highlight, Method, Sweep, Target, Verdict};
use aid::profile::{Language, Settings};

use super::action::Action;
use super::editor::Editor;
use super::tile::{Ground, Tile};
use crate::ui::clinic::CopyStep;
use crate::ui::guide::{Guide, Reader};
use crate::ui::icon::Icon;
use crate::ui::voice::Voice;

// Every board has these groups, in this order, though some may be empty.
pub(super) const SLOTS: usize = 0;
pub(super) const KEYS: usize = 1;
pub(super) const COMMANDS: usize = 2;
pub(super) const CORNER: usize = 3;
pub(super) const NOTICE: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum View {
    #[default]
    Writing,
    Phrases {
        category: usize,
        page: usize,
    },
    Earlier {
        page: usize,
    },
    Menu,
    Adjust,
    /// The slots, each of which now forgets its word.
    Forget,
    /// The message in very large type.
    Partner,
    /// Tiles that do no harm, for trying the timings; and the last one that was hit.
    Practice(Option<u8>),
    Guide(Guide),
}

/// All that the tiles depend on.
#[derive(Clone, Copy)]
pub(super) struct State<'a> {
    pub view: View,
    /// A phrase goes into the message, and is not said.
    pub writes_phrases: bool,
    pub keyboard: Keyboard,
    pub editor: &'a Editor,
    pub reader: &'a Reader,
    pub voice: &'a Voice,
    pub earlier: &'a [String],
    pub task: Option<&'a CopyStep>,
    pub has_notice: bool,
    pub dwell_paused: bool,
    pub floating: bool,
    pub verdict: Option<Verdict>,
    pub settings: &'a Settings,
    pub language: Language,
}

pub(super) fn board(state: State) -> Board<Tile> {
    let State { language, view, .. } = state;
    let back =
        Tile::command(language.pick("Zurück", "Back"), Icon::Left, Action::Show(View::Writing));
    let back = back.by_escape();
    let none = || rows("", Vec::new());
    let (slots, keys, commands) = match view {
        View::Writing => (writing::bar(state), writing::keyboard(state), writing::commands(state)),
        View::Phrases { category, page } => phrases::phrases(state, category, page, back),
        View::Earlier { page } => phrases::earlier(state, page, back),
        View::Menu => (menu::menu(state), none(), vec![back]),
        View::Adjust => (menu::adjust(state), none(), vec![back]),
        View::Forget => menu::forget(state, back),
        View::Partner => (none(), none(), vec![back, writing::speak(state)]),
        View::Practice(hit) => (menu::practice(state, hit), none(), vec![back]),
        View::Guide(open) => (guide::choice(open, language), none(), guide::commands(state, back)),
    };
    let close =
        Tile::new(language.pick("Schließen", "Close"), Action::CloseNotice, Ground::Command);
    let close = Tile { size: 17, ..close.by_escape() };
    let groups = vec![
        slots,
        keys,
        rows(language.pick("Befehle", "Commands"), vec![commands]),
        rows(language.pick("Rufen", "Call"), vec![corner(state)]),
        rows(
            language.pick("Hinweis", "Notice"),
            Vec::from_iter(state.has_notice.then(|| vec![close])),
        ),
    ];
    Board { groups }
}

/// What a spoken cue says at this step of the scan.
pub(super) fn cue(board: &Board<Tile>, highlight: Highlight) -> Option<&str> {
    let span = match highlight {
        Highlight::On(span) => span,
        Highlight::WayOut(_) => return Some("zurück"),
        Highlight::Resting => return None,
    };
    if span.row.is_none() || (span.key.is_none() && span.group >= COMMANDS) {
        return Some(board.groups.get(span.group)?.name);
    }
    let (_, first) =
        board.targets().find(|(place, tile)| span.contains(*place) && tile.is_enabled())?;
    let is_slot = span.group == SLOTS && first.key.is_some();
    Some(if is_slot { first.label.trim_end_matches('_') } else { &first.name })
}

fn corner(State { voice, language, settings, dwell_paused, .. }: State) -> Vec<Tile> {
    let call = Tile::command(language.pick("Rufen", "Call"), Icon::Bell, Action::Call);
    let second = match settings.access.method {
        Method::Dwell if dwell_paused => {
            Tile::command(language.pick("Weiter", "Resume"), Icon::Play, Action::PauseDwell(false))
                .on_ground(Ground::Speech)
        }
        Method::Dwell => Tile::command("Pause", Icon::Pause, Action::PauseDwell(true)),
        Method::Direct | Method::Scan if voice.is_speaking() || voice.calling().is_some() => {
            Tile::command(language.pick("Stopp", "Stop"), Icon::Stop, Action::Stop)
        }
        Method::Direct | Method::Scan => repeat(voice, language),
    };
    vec![call.on_ground(Ground::Call), second]
}

fn repeat(voice: &Voice, language: Language) -> Tile {
    Tile::command(language.pick("Noch einmal", "Repeat"), Icon::Repeat, Action::Repeat)
        .enabled(voice.can_repeat())
}

fn rows(name: &'static str, rows: Vec<Vec<Tile>>) -> Group<Tile> {
    Group { name, sweep: Sweep::Rows, rows }
}

/// So many rows and columns, with empty places after the last tile.
fn grid(tiles: impl IntoIterator<Item = Tile>, (rows, columns): (usize, usize)) -> Vec<Vec<Tile>> {
    let mut tiles = tiles.into_iter().chain(std::iter::repeat_with(Tile::default));
    (0..rows).map(|_| tiles.by_ref().take(columns).collect()).collect()
}
