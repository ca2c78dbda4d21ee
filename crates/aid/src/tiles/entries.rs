//! The tiles that change phrases and abbreviations, and delete a stored message.

use super::groups::{Parts, rows};
use super::phrases::{PHRASES, onward, page_of};
use super::quick::{MOST_PINNED, pinned};
use super::state::BoardState;
use super::tile::{Icon, Tile, TileKind};
use crate::action::{Action, Entry, EntryChange, View};
use crate::locale::tr;
use crate::phrase_library::{EntryKind, PhraseForm};

/// The page that lists this entry.
pub fn list_of(Entry { kind, index }: Entry) -> View {
    let page = index / (PHRASES.0 * PHRASES.1);
    match kind {
        EntryKind::Phrase(category) => View::Phrases { category, page },
        EntryKind::Category => View::Phrases { category: index, page: 0 },
        EntryKind::Abbreviation => View::Abbreviations { page },
    }
}

/// A copy task and another program have put the typist's message aside already.
fn can_write(state: BoardState) -> bool {
    state.task.is_none() && state.floating.is_none() && !state.edits_entry
}

/// Adding an entry after the last, and bringing back one that was deleted.
pub fn list_commands(state: BoardState, past_the_end: Entry) -> [Tile; 2] {
    let new = Action::Entry(past_the_end, EntryChange::Write(0));
    [
        Tile::command(tr!(state.language, "tile-new"), Icon::Pencil, new).enabled(can_write(state)),
        Tile::command(tr!(state.language, "tile-restore"), Icon::Undo, Action::RestoreEntry)
            .enabled(state.can_restore_entry),
    ]
}

pub fn abbreviations(state: BoardState, page: usize, back: Tile) -> Parts {
    let (list, language) = (&state.phrasebook.abbreviations, state.language);
    let entry = |index| Entry { kind: EntryKind::Abbreviation, index };
    let tiles = list.iter().enumerate().map(|(index, abbreviation)| {
        let label = format!("{}: {}", abbreviation.short, abbreviation.long);
        Tile::new(label, Action::Show(View::Entry(entry(index))), TileKind::Key)
    });
    let (tiles, next) = page_of(tiles, PHRASES, page);
    let next =
        onward(tr!(language, "tile-next-page"), next.map(|page| View::Abbreviations { page }));
    let commands = [back, next].into_iter().chain(list_commands(state, entry(list.len())));
    (rows(tr!(language, "tile-abbreviations"), tiles), rows("", Vec::new()), commands.collect())
}

pub fn entry(state: BoardState, entry: Entry, back: Tile) -> Parts {
    let BoardState { phrasebook, settings, language, .. } = state;
    let PhraseForm { texts: [first, second], place, places, .. } =
        PhraseForm::open(entry.kind, Some(entry.index), phrasebook);
    let tile = |label: &str, change| {
        Tile::new(label, Action::Entry(entry, change), TileKind::Key).enabled(!first.is_empty())
    };
    let write = |label, field| tile(label, EntryChange::Write(field)).enabled(can_write(state));
    let (caption, mut changes) = if entry.kind == EntryKind::Abbreviation {
        let short = write(tr!(language, "tile-change-short"), 0);
        (format!("{first}: {second}"), vec![short, write(tr!(language, "tile-change-text"), 1)])
    } else {
        let is_pinned = pinned(phrasebook, settings).any(|phrase| phrase.text == first);
        let has_room = pinned(phrasebook, settings).count() < MOST_PINNED;
        let pin = tile(tr!(language, "tile-pin"), EntryChange::Pin).on(is_pinned);
        let text = write(tr!(language, "tile-change-text"), 0);
        let label = write(tr!(language, "tile-change-label"), 1);
        (first.clone(), vec![pin.enabled(is_pinned || has_room), text, label])
    };
    changes.push(tile(tr!(language, "tile-delete"), EntryChange::Delete).of_kind(TileKind::Call));
    let moves = vec![
        tile(tr!(language, "tile-move-forward"), EntryChange::Move(-1)).enabled(place > 1),
        Tile::caption(tr!(language, "tile-place", place, places)),
        tile(tr!(language, "tile-move-backward"), EntryChange::Move(1)).enabled(place < places),
    ];
    let tiles = vec![vec![Tile::caption(caption)], changes, moves];
    let list = Action::Show(list_of(entry));
    let list = Tile::command(tr!(language, "tile-to-list"), Icon::Phrases, list);
    (rows(tr!(language, "tile-change"), tiles), rows("", Vec::new()), vec![back, list])
}

/// This cannot be taken back, so keeping comes first.
pub fn delete_message(state: BoardState, back: Tile) -> Parts {
    let BoardState { proposed_deletion: text, language, .. } = state;
    let keep = Action::Show(View::Earlier { page: 0 });
    let delete = Action::DeleteMessage(text.to_owned());
    let tiles = vec![
        vec![Tile::caption(text)],
        vec![Tile::caption(tr!(language, "tile-delete-message-question"))],
        vec![
            Tile::new(tr!(language, "tile-keep"), keep, TileKind::Key),
            Tile::new(tr!(language, "tile-delete"), delete, TileKind::Call),
        ],
    ];
    (rows(tr!(language, "tile-delete"), tiles), rows("", Vec::new()), vec![back])
}
