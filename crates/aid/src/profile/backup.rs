//! A profile as one file: a zip archive with a manifest.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::{Component, Path, PathBuf};

use jiff::civil::Date;
use language::file_io::{unfinished_file, write_atomically};
use serde::{Deserialize, Serialize};
use walkdir::WalkDir;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::document;
use super::folder::{Lock, create_private, first_free, is_content, private_file};
use super::profile_list::{NAME, ProfileEntry, plain_name};

pub const BACKUP_EXTENSION: &str = "wortflink";
const MANIFEST: &str = "backup.json";
const LAST_BACKUP: &str = "last-backup.json";
const FILES: &str = "profile/";
const VERSION: u32 = 1;
pub const MOST_FILES: usize = 10_000;
pub const MOST_GIB: u64 = 2;

#[derive(Debug)]
pub enum BackupFileError {
    Unreadable(io::Error),
    Unwritable(io::Error),
    /// It is no backup, or it is damaged.
    Unsound,
    Newer,
    TooLarge,
}

#[derive(Debug)]
pub struct BackupError {
    pub path: PathBuf,
    pub cause: BackupFileError,
}

impl BackupFileError {
    pub(super) fn at(self, path: &Path) -> BackupError {
        BackupError { path: path.to_owned(), cause: self }
    }
}

#[derive(Serialize, Deserialize)]
struct Manifest {
    version: u32,
    /// Tells a directory that was cut short from a whole one.
    #[serde(default)]
    files: usize,
    /// The profile's, also if only its folder has one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name: Option<String>,
}

/// The names are a stored format.
#[derive(Default, Serialize, Deserialize)]
struct LastBackup {
    date: Option<Date>,
}

pub fn last_backup(folder: &Path) -> Option<Date> {
    document::read::<LastBackup>(&folder.join(LAST_BACKUP)).ok()?.date
}

/// Whose backup it is, if it says so. Earlier ones have the name only among the profile's files.
pub fn backup_owner(backup: &Path) -> Option<String> {
    let file = File::open(Some(backup).filter(|path| path.is_file())?).ok()?;
    let mut zip = ZipArchive::new(BufReader::new(file)).ok()?;
    [MANIFEST, &format!("{FILES}{NAME}")].into_iter().find_map(|entry| {
        let json: serde_json::Value =
            serde_json::from_reader(zip.by_name(entry).ok()?.take(1 << 16)).ok()?;
        json["name"].as_str().map(str::to_owned)
    })
}

fn is_within_limits(sizes: impl ExactSizeIterator<Item = u64>) -> bool {
    sizes.len() <= MOST_FILES && sizes.fold(0, u64::saturating_add) <= MOST_GIB << 30
}

fn files_of(folder: &Path) -> Result<Vec<PathBuf>, BackupError> {
    let walk = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    let mut files = Vec::new();
    for entry in walk.filter_entry(|entry| is_content(entry.file_name())) {
        let entry = entry.map_err(|error| BackupFileError::Unreadable(error.into()).at(folder))?;
        if entry.path().is_file() && entry.path() != folder.join(LAST_BACKUP) {
            files.push(entry.into_path());
        }
    }
    let sizes = files.iter().map(|file| file.metadata().map_or(0, |file| file.len()));
    // The date of the backup is one more file.
    if files.len() < MOST_FILES && is_within_limits(sizes) {
        Ok(files)
    } else {
        Err(BackupFileError::TooLarge.at(folder))
    }
}

/// `date` is the content of `LAST_BACKUP`, so that a restored profile knows its backup's day.
fn pack(
    folder: &Path,
    files: &[PathBuf],
    date: &str,
    backup: &File,
    target: &Path,
) -> Result<(), BackupError> {
    let unwritable = |cause| BackupFileError::Unwritable(cause).at(target);
    let mut zip = ZipWriter::new(BufWriter::new(backup));
    let mut add = |name: &str, content: &[u8]| {
        zip.start_file(name, SimpleFileOptions::default().unix_permissions(0o600))?;
        zip.write_all(content)
    };
    let name = ProfileEntry::of(folder).name;
    let manifest = serde_json::json!(Manifest { version: VERSION, files: files.len() + 1, name });
    add(MANIFEST, manifest.to_string().as_bytes()).map_err(unwritable)?;
    add(&format!("{FILES}{LAST_BACKUP}"), date.as_bytes()).map_err(unwritable)?;
    for file in files {
        // The lock keeps a journal from being read in mid-record. A read-only folder has none.
        let lock = Lock::take(folder);
        let content =
            fs::read(file).map_err(|cause| BackupFileError::Unreadable(cause).at(file))?;
        drop(lock);
        let parts = file.strip_prefix(folder).unwrap_or(file).iter();
        let name = parts.map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/");
        add(&format!("{FILES}{name}"), &content).map_err(unwritable)?;
    }
    let written = zip.finish().map_err(io::Error::from).and_then(|mut rest| rest.flush());
    written.and_then(|()| backup.sync_all()).map_err(unwritable)
}

/// Writes a backup into the folder `target` under a name that is free, and returns its path.
pub fn back_up(folder: &Path, target: &Path) -> Result<PathBuf, BackupError> {
    let unwritable = |cause| BackupFileError::Unwritable(cause).at(target);
    let (files, backup) = (files_of(folder)?, unfinished_file(target).map_err(unwritable)?);
    let (name, today) =
        (ProfileEntry::of(folder).name.unwrap_or_default(), jiff::ZonedDateTime::now().date());
    let date = document::encode(&LastBackup { date: Some(today) });
    pack(folder, &files, &date, backup.as_file(), target)?;
    let name = plain_name(&format!("Wortflink {name}"));
    let path = first_free(|number| {
        let number = if number > 1 { format!("-{number}") } else { String::new() };
        target.join(format!("{name}-{today}{number}.{BACKUP_EXTENSION}"))
    });
    let path = path.map_err(unwritable)?;
    backup.persist_noclobber(&path).map_err(|failure| unwritable(failure.error))?;
    // The backup of a read-only profile is made all the same.
    write_atomically(&folder.join(LAST_BACKUP), date.as_bytes()).ok();
    Ok(path)
}

/// Where in a profile an entry belongs. None for one that leads out of it or is not its content.
fn place_of(entry: &str) -> Option<&Path> {
    let path = Path::new(entry.strip_prefix(FILES).filter(|name| !name.contains(['\\', ':']))?);
    let is_plain = |part| matches!(part, Component::Normal(name) if is_content(name));
    (path.components().all(is_plain) && path.file_name().is_some()).then_some(path)
}

/// The entries with their stated sizes, once the manifest is found in order.
fn contents(zip: &mut ZipArchive<BufReader<File>>) -> Result<Vec<(usize, u64)>, BackupFileError> {
    let manifest = zip.by_name(MANIFEST).map_err(|_| BackupFileError::Unsound)?.take(1 << 16);
    let manifest: Manifest =
        serde_json::from_reader(manifest).map_err(|_| BackupFileError::Unsound)?;
    if manifest.version > VERSION {
        return Err(BackupFileError::Newer);
    }
    let (manifest_index, mut entries) = (zip.index_for_name(MANIFEST), Vec::new());
    for index in (0..zip.len()).filter(|&index| Some(index) != manifest_index) {
        let entry = zip.by_index_raw(index).map_err(|_| BackupFileError::Unsound)?;
        entries.extend((!entry.is_dir()).then(|| (index, entry.size())));
    }
    if !is_within_limits(entries.iter().map(|&(_, size)| size)) {
        return Err(BackupFileError::TooLarge);
    }
    if entries.len() == manifest.files { Ok(entries) } else { Err(BackupFileError::Unsound) }
}

/// Unpacks a backup into an empty folder. Every entry becomes a plain file inside it.
pub(super) fn unpack(backup: &Path, folder: &Path) -> Result<(), BackupError> {
    let unsound = || BackupFileError::Unsound.at(backup);
    let opened =
        if backup.is_dir() { Err(ErrorKind::IsADirectory.into()) } else { File::open(backup) };
    let file = opened.map_err(|cause| BackupFileError::Unreadable(cause).at(backup))?;
    let mut zip = ZipArchive::new(BufReader::new(file)).map_err(|_| unsound())?;
    for (index, size) in contents(&mut zip).map_err(|cause| cause.at(backup))? {
        let entry = zip.by_index(index).map_err(|_| unsound())?;
        let name = entry.name().map_err(|_| unsound())?.into_owned();
        let path = folder.join(place_of(&name).ok_or_else(unsound)?);
        let unwritable = |cause| BackupFileError::Unwritable(cause).at(folder);
        create_private(path.parent().unwrap_or(folder)).map_err(unwritable)?;
        let mut file = private_file().create_new(true).open(&path).map_err(unwritable)?;
        // The checksum is tested at the entry's end, which a true size lets the reading reach.
        let mut content = BufReader::new(entry.take(size + 1));
        while let piece @ [_, ..] = content.fill_buf().map_err(|_| unsound())? {
            let length = piece.len();
            file.write_all(piece).map_err(unwritable)?;
            content.consume(length);
        }
        if content.get_ref().limit() != 1 {
            return Err(unsound());
        }
        file.sync_all().map_err(unwritable)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_date_of_version_1_is_read() {
        let fixture =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/last-backup-v1");
        assert_eq!(last_backup(&fixture), Some(jiff::civil::date(2026, 3, 2)));
    }
}
