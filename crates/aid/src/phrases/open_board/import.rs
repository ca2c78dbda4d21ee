//! Reading a board or a package, whichever the file turns out to be.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::path::Path;

use language::file_io::unpack_entry;
use rustc_hash::FxHashMap;
use serde_json::Value;
use zip::ZipArchive;
use zip::result::ZipError;

use super::board::{self, ParsedBoard};
use super::sounds::BoardSounds;
use super::{
    BOARD_MIB, BoardError, Imported, LeftOut, MANIFEST, MOST_ENTRIES, PACKAGE_MIB, UNPACKED_MIB,
};
use crate::phrases::{NewRecordings, Phrasebook, RECORDINGS_MIB};
use crate::sound::RECORDING_MIB;

pub fn import(path: &Path) -> Result<Imported, BoardError> {
    let metadata = fs::metadata(path).map_err(BoardError::Unreadable)?;
    if metadata.is_dir() {
        return Err(BoardError::Unreadable(io::Error::from(ErrorKind::IsADirectory)));
    }
    // Opening a pipe would wait for ever.
    if !metadata.is_file() {
        return Err(BoardError::Foreign);
    }
    let mut file = BufReader::new(File::open(path).map_err(BoardError::Unreadable)?);
    let is_package = file.fill_buf().map_err(BoardError::Unreadable)?.starts_with(b"PK");
    let mebibytes = if is_package { PACKAGE_MIB } else { BOARD_MIB };
    if metadata.len() > mebibytes << 20 {
        return Err(BoardError::TooLarge { mebibytes });
    }
    let (mut left_out, mut recordings) = (LeftOut::default(), NewRecordings::default());
    let boards = if is_package {
        let zip = ZipArchive::new(file).map_err(|_| BoardError::Damaged)?;
        let (allowance, sound_allowance) = (UNPACKED_MIB << 20, RECORDINGS_MIB << 20);
        Package { zip, allowance, sound_allowance }.boards(&mut recordings, &mut left_out)?
    } else {
        let mut bytes = Vec::new();
        file.take(mebibytes << 20).read_to_end(&mut bytes).map_err(BoardError::Unreadable)?;
        let sounds = &mut BoardSounds { recordings: &mut recordings, read: &mut |_, _| None };
        let board = board::read(&board::parse(&bytes)?, &stem(path), sounds, &mut left_out)?;
        vec![(String::new(), board)]
    };
    let book = join(boards, &mut left_out);
    Ok(Imported { book, left_out, recordings, is_only_recordings: false })
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// A path inside a package, as other paths are compared with it.
fn plain(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches("./").trim_start_matches('/').to_owned()
}

/// The first board, the boards that it links to in their order, and then all others.
fn join(boards: Vec<(String, ParsedBoard)>, left_out: &mut LeftOut) -> Phrasebook {
    let paths: FxHashMap<_, _> = boards.iter().map(|(path, _)| path.clone()).zip(0..).collect();
    let ids: FxHashMap<_, _> = boards.iter().map(|(_, board)| board.id.clone()).zip(0..).collect();
    let mut ranks = vec![usize::MAX; boards.len()];
    ranks[0] = 0;
    let links = boards.iter().flat_map(|(_, board)| &board.links);
    for ((path, id), rank) in links.zip(1..) {
        let by_path = path.as_ref().and_then(|path| paths.get(&plain(path)));
        match by_path.or_else(|| id.as_ref().and(ids.get(id))) {
            Some(&target) => ranks[target] = usize::min(ranks[target], rank),
            None => left_out.links += 1,
        }
    }
    let mut ranked: Vec<_> = ranks.into_iter().zip(boards).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    let mut book = Phrasebook::empty();
    for (_, (_, ParsedBoard { content, .. })) in ranked {
        book.categories.extend(content.categories);
        book.abbreviations.extend(content.abbreviations);
    }
    book
}

struct Package {
    zip: ZipArchive<BufReader<File>>,
    /// How many more bytes may be unpacked.
    allowance: u64,
    sound_allowance: u64,
}

impl Package {
    /// Each board with its path, the root first. There is at least one.
    fn boards(
        mut self,
        recordings: &mut NewRecordings,
        left_out: &mut LeftOut,
    ) -> Result<Vec<(String, ParsedBoard)>, BoardError> {
        let names = self.zip.file_names().map(|name| plain(&name.unwrap_or_default()));
        let entries: FxHashMap<String, usize> = names.zip(0..).collect();
        // Without a manifest that can be read, the boards are still there.
        let manifest = entries.get(MANIFEST).and_then(|&index| self.json(index).ok());
        let manifest = manifest.unwrap_or_default();
        let listed = manifest["paths"]["boards"].as_object().into_iter().flatten();
        let listed = listed.map(|(_, path)| path).chain([&manifest["root"]]);
        let mut paths: Vec<_> =
            listed.filter_map(board::text_of).map(|path| plain(&path)).collect();
        let is_board = |path: &&String| {
            path.to_lowercase().ends_with(".obf") && !path.starts_with("__MACOSX/")
        };
        paths.extend(entries.keys().filter(is_board).cloned());
        let root = manifest["root"].as_str().map(plain);
        paths.sort_by_cached_key(|path| {
            (Some(path) != root.as_ref(), entries.get(path), path.clone())
        });
        paths.dedup();

        let (mut boards, mut count, mut first_error) = (Vec::new(), paths.len(), None);
        for path in paths {
            let json =
                entries.get(&path).map_or(Err(BoardError::Damaged), |&index| self.json(index));
            let read = &mut |id: &str, file: Option<&str>| {
                let listed = manifest["paths"]["sounds"][id].as_str();
                let find = |file| entries.get(&plain(file));
                self.sound(*file.and_then(find).or_else(|| listed.and_then(find))?)
            };
            let sounds = &mut BoardSounds { recordings, read };
            match json.and_then(|json| board::read(&json, &stem(path.as_ref()), sounds, left_out)) {
                Ok(board) => {
                    let ParsedBoard { content, links, .. } = &board;
                    count += content.phrases().count() + content.abbreviations.len() + links.len();
                    boards.push((path, board));
                }
                Err(error @ (BoardError::Damaged | BoardError::Foreign | BoardError::Encoding)) => {
                    first_error.get_or_insert(error);
                    left_out.boards.push(path);
                }
                Err(error) => return Err(error),
            }
            if count > MOST_ENTRIES {
                return Err(BoardError::TooManyEntries);
            }
        }
        if boards.is_empty() { Err(first_error.unwrap_or(BoardError::Foreign)) } else { Ok(boards) }
    }

    fn sound(&mut self, index: usize) -> Option<Vec<u8>> {
        let entry = self.zip.by_index(index).ok()?;
        let size = Some(entry.size()).filter(|&size| size <= RECORDING_MIB << 20)?;
        self.sound_allowance = self.sound_allowance.checked_sub(size)?;
        unpack_entry(entry, size)
    }

    fn json(&mut self, index: usize) -> Result<Value, BoardError> {
        let entry = self.zip.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => BoardError::Password,
            _ => BoardError::Damaged,
        })?;
        let size = entry.size();
        if size > BOARD_MIB << 20 {
            return Err(BoardError::TooLarge { mebibytes: BOARD_MIB });
        }
        let rest = self.allowance.checked_sub(size);
        self.allowance = rest.ok_or(BoardError::TooLarge { mebibytes: UNPACKED_MIB })?;
        board::parse(&unpack_entry(entry, size).ok_or(BoardError::Damaged)?)
    }
}
