//! Writing the phrasebook as a board or a package.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde_json::{Map, Value, json};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::sounds::data_address;
use super::{ABBREVIATIONS, BOARD_MIB, BoardError, CATEGORY, FORMAT, MANIFEST};
use crate::phrases::{Phrase, Phrasebook, RecordingFolder};
use crate::sound::{SoundFormat, read_sound_file};

const NAME: &str = "Wortflink";
const ROOT: &str = "wortflink";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BoardFormat {
    /// A board for each category, and one that links to them.
    #[default]
    Package,
    /// All phrases on one board.
    Board,
}

impl BoardFormat {
    fn extension(self) -> &'static str {
        match self {
            Self::Package => "obz",
            Self::Board => "obf",
        }
    }

    /// The format that the file's name asks for.
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        let formats = [Self::Package, Self::Board];
        formats.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// The file to write: a new one if `chosen` is a folder, and else one with a proper ending.
    pub fn file_for(self, chosen: &Path) -> PathBuf {
        if chosen.is_dir() {
            let named = |number| chosen.join(format!("{ROOT}-{number}.{}", self.extension()));
            let free = (1..=u16::MAX).map(named).find(|path| path.symlink_metadata().is_err());
            return free.unwrap_or_else(|| named(1));
        }
        match Self::of(chosen) {
            Some(_) => chosen.to_owned(),
            None => chosen.with_added_extension(self.extension()),
        }
    }
}

/// The content of each recording, by its name.
type Sounds<'a> = BTreeMap<&'a str, Vec<u8>>;

/// Writes a new file, in the format that its name asks for. No file is ever replaced.
/// Returns how many recordings could not be read, whose phrases go without them.
pub fn export(
    book: &Phrasebook,
    recordings: &RecordingFolder,
    path: &Path,
) -> Result<usize, BoardError> {
    let (mut sounds, mut lost) = (Sounds::new(), 0);
    for name in book.phrases().map(|phrase| &*phrase.recording).filter(|name| !name.is_empty()) {
        match recordings.file(name).and_then(|file| read_sound_file(&file).ok()) {
            Some(bytes) => drop(sounds.insert(name, bytes)),
            None => lost += 1,
        }
    }
    let bytes = match BoardFormat::of(path).unwrap_or_default() {
        BoardFormat::Package => package(book, &sounds).map_err(BoardError::Unwritable)?,
        BoardFormat::Board => {
            let bytes = format!("{:#}\n", single_board(book, &sounds)).into_bytes();
            // It could not be imported again.
            let fits = bytes.len() as u64 <= BOARD_MIB << 20;
            fits.then_some(bytes).ok_or(BoardError::TooLarge { mebibytes: BOARD_MIB })?
        }
    };
    let mut file = File::create_new(path).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => BoardError::Exists,
        _ => BoardError::Unwritable(error),
    })?;
    file.write_all(&bytes).and_then(|()| file.sync_all()).map(|()| lost).map_err(|error| {
        drop(file);
        fs::remove_file(path).ok();
        BoardError::Unwritable(error)
    })
}

fn button(phrase: &Phrase, sounds: &Sounds) -> Value {
    let mut button = json!({ "label": phrase.caption() });
    if !phrase.label.is_empty() {
        button["vocalization"] = json!(phrase.text);
    }
    if sounds.contains_key(&*phrase.recording) {
        button["sound_id"] = json!(phrase.recording);
    }
    button
}

fn sound_path(name: &str) -> String {
    format!("sounds/{name}")
}

/// Lists the sounds of the board's buttons: with their content, or with their path in the package.
fn with_sounds(mut board: Value, sounds: &Sounds, format: BoardFormat) -> Value {
    let buttons = board["buttons"].as_array().into_iter().flatten();
    let used = buttons.filter_map(|button| sounds.get_key_value(button["sound_id"].as_str()?));
    let entry = |(name, bytes): (&&str, &Vec<u8>)| {
        let media_type = SoundFormat::of(bytes).media_type;
        let (field, source) = match format {
            BoardFormat::Package => ("path", sound_path(name)),
            BoardFormat::Board => ("data", data_address(media_type, bytes)),
        };
        json!({ "id": name, "content_type": media_type, field: source })
    };
    board["sounds"] = used.collect::<BTreeMap<_, _>>().into_iter().map(entry).collect();
    board
}

/// Gives the buttons their ids, and their places in a grid that is about square.
fn board(id: &str, name: &str, mut buttons: Vec<Value>) -> Value {
    for (button, number) in buttons.iter_mut().zip(1..) {
        button["id"] = json!(format!("{id}-{number}"));
    }
    let rows = buttons.len().isqrt().max(1);
    let columns = buttons.len().div_ceil(rows).max(1);
    let cell = |index: usize| buttons.get(index).map(|button| &button["id"]);
    let row = |row: usize| (0..columns).map(|column| cell(row * columns + column)).collect();
    let order: Vec<Vec<_>> = (0..rows).map(row).collect();
    json!({
        "format": FORMAT,
        "id": id,
        "locale": "de",
        "name": name,
        "buttons": buttons,
        "grid": { "rows": rows, "columns": columns, "order": order },
        "images": [],
        "sounds": [],
    })
}

fn root_board(book: &Phrasebook, buttons: Vec<Value>) -> Value {
    let mut root = board(ROOT, NAME, buttons);
    root[ABBREVIATIONS] = json!(book.abbreviations);
    root
}

fn single_board(book: &Phrasebook, sounds: &Sounds) -> Value {
    let mut buttons = Vec::new();
    for category in &book.categories {
        for mut button in category.phrases.iter().map(|phrase| button(phrase, sounds)) {
            button[CATEGORY] = json!(category.name);
            buttons.push(button);
        }
    }
    with_sounds(root_board(book, buttons), sounds, BoardFormat::Board)
}

fn package(book: &Phrasebook, sounds: &Sounds) -> io::Result<Vec<u8>> {
    // Paths are made of numbers, never of the user's names.
    let path_of = |id: &str| format!("boards/{id}.obf");
    let (mut boards, mut links) = (Vec::new(), Vec::new());
    for (category, number) in book.categories.iter().zip(1_u32..) {
        let (id, name) = (number.to_string(), &category.name);
        let target = json!({ "id": id, "name": name, "path": path_of(&id) });
        links.push(json!({ "label": name, "load_board": target }));
        let buttons = category.phrases.iter().map(|phrase| button(phrase, sounds)).collect();
        boards.push((with_sounds(board(&id, name, buttons), sounds, BoardFormat::Package), id));
    }
    boards.push((root_board(book, links), ROOT.to_owned()));

    let paths: Map<_, _> = boards.iter().map(|(_, id)| (id.clone(), json!(path_of(id)))).collect();
    let sound_paths: BTreeMap<_, _> = sounds.keys().map(|name| (name, sound_path(name))).collect();
    let paths = json!({ "boards": paths, "images": {}, "sounds": sound_paths });
    let manifest = json!({ "format": FORMAT, "root": path_of(ROOT), "paths": paths });
    let files = boards.into_iter().map(|(board, id)| (path_of(&id), board));
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in [(MANIFEST.to_owned(), manifest)].into_iter().chain(files) {
        zip.start_file(path, SimpleFileOptions::default())?;
        zip.write_all(format!("{content:#}\n").as_bytes())?;
    }
    for (name, bytes) in sounds {
        zip.start_file(sound_path(name), SimpleFileOptions::default())?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
