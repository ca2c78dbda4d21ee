use std::collections::BTreeMap;
use std::io::Write;

use tempfile::TempDir;
use walkdir::WalkDir;
use zip::write::SimpleFileOptions;

use super::*;
use crate::profile::{Memory, ProfileEntry, back_up, last_backup, stage_backup, stage_earlier};

const SAVED: [(&str, &str); 2] = [("messages.log", "gesichert"), ("tage/März.json", "Zahlen")];
const PRESENT: [(&str, &str); 2] = [("messages.log", "jetzt"), ("phrases.json", "neu")];

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}

#[track_caller]
fn assert_holds(folder: &Path, files: &[(&str, &str)]) {
    let walk = WalkDir::new(folder).min_depth(1).into_iter();
    let paths = walk.filter_entry(|entry| is_content(entry.file_name()));
    let paths = paths.map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file());
    let found: BTreeMap<_, _> =
        paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect();
    let expected = files.iter().map(|&(name, content)| (folder.join(name), content.to_owned()));
    assert_eq!(found, expected.collect());
}

/// The saved files and these others, with the date that every backup holds.
#[track_caller]
fn assert_holds_backup(folder: &Path, others: &[(&str, &str)]) {
    let date = last_backup(folder).unwrap();
    let date = format!("{{\"date\":\"{date}\",\"version\":1}}\n");
    assert_holds(folder, &[&SAVED, others, &[("last-backup.json", &date)]].concat());
}

fn zip_of(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(io::Cursor::new(Vec::new()));
    for (name, content) in entries {
        let stored =
            SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        zip.start_file(*name, stored).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn with_staged_backup() -> TempDir {
    let (saved, present, stick) = (folder_with(&SAVED), folder_with(&PRESENT), folder_with(&[]));
    let backup = back_up(saved.path(), stick.path()).unwrap();
    assert_ne!(back_up(saved.path(), stick.path()).unwrap(), backup);
    stage_backup(&backup, present.path()).unwrap();
    present
}

#[test]
fn a_backup_without_a_name_leaves_the_profile_its_own() {
    let (saved, present) = (folder_with(&SAVED), folder_with(&[("name.json", "Jörg")]));
    let stick = folder_with(&[]);
    stage_backup(&back_up(saved.path(), stick.path()).unwrap(), present.path()).unwrap();
    finish_restore(present.path()).unwrap();
    assert_holds_backup(present.path(), &[("name.json", "Jörg")]);
}

#[test]
fn a_restore_brings_every_file_and_can_be_undone() {
    let home = with_staged_backup();
    let folder = home.path();
    assert_holds(folder, &PRESENT);
    assert!(finish_restore(folder).unwrap());
    assert_holds_backup(folder, &[]);
    assert!(!finish_restore(folder).unwrap());

    stage_earlier(&earlier_states(folder)[0], folder).unwrap();
    finish_restore(folder).unwrap();
    assert_holds(folder, &PRESENT);
    assert_holds_backup(&earlier_states(folder)[0], &[]);
}

#[test]
fn a_restore_that_is_cut_short_after_any_step_is_finished_later() {
    let steps = [
        ("messages.log", ".restore-leaving/messages.log"),
        ("phrases.json", ".restore-leaving/phrases.json"),
        (READY, ARRIVING),
        (LEAVING, "before-restore-1"),
        (".restore-arriving/messages.log", "messages.log"),
        (".restore-arriving/tage", "tage"),
    ];
    for done in 0..=steps.len() {
        let home = with_staged_backup();
        let folder = home.path();
        fs::create_dir(folder.join(LEAVING)).unwrap();
        for (from, to) in &steps[..done] {
            fs::rename(folder.join(from), folder.join(to)).unwrap();
        }
        assert!(finish_restore(folder).unwrap());
        assert_holds_backup(folder, &[]);
        assert_holds(&folder.join("before-restore-1"), &PRESENT);
    }
}

#[test]
fn a_bad_backup_is_refused_and_changes_nothing() {
    let manifest = ("backup.json", r#"{"version":1,"files":1}"#);
    let with = |name| zip_of(&[manifest, (name, "Inhalt")]);
    let sound = with("profile/a");
    let position =
        |part: &[u8]| sound.windows(part.len()).rposition(|bytes| bytes == part).unwrap();
    let changed =
        |at: usize, bytes: &[u8]| [&sound[..at], bytes, &sound[at + bytes.len()..]].concat();
    let size_field = position(b"PK\x01\x02") + 24;
    for (bytes, expected) in [
        (b"ein Brief".to_vec(), "Unsound"),
        (sound[..sound.len() / 2].to_vec(), "Unsound"),
        (changed(position(b"Inhalt"), b"U"), "Unsound"),
        (changed(size_field, &2_u32.to_le_bytes()), "Unsound"),
        (changed(size_field, &(3_u32 << 30).to_le_bytes()), "TooLarge"),
        (zip_of(&[manifest]), "Unsound"),
        (zip_of(&[("backup.json", r#"{"version":2}"#)]), "Newer"),
        (with("profile/../outside"), "Unsound"),
        (with("profile/a/../../../outside"), "Unsound"),
        (with("profile/..\\outside"), "Unsound"),
        (with("profile/.lock"), "Unsound"),
        (with("outside"), "Unsound"),
    ] {
        let (home, stick) = (folder_with(&[("anna/messages.log", "jetzt")]), folder_with(&[]));
        let (folder, backup) = (home.path().join("anna"), stick.path().join("backup"));
        fs::write(&backup, bytes).unwrap();
        assert_eq!(format!("{:?}", stage_backup(&backup, &folder).unwrap_err().cause), expected);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        assert_holds(home.path(), &[("anna/messages.log", "jetzt")]);
    }
}

#[test]
fn a_backup_of_version_1_opens() {
    let folder = folder_with(&[]);
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures");
    stage_backup(&fixtures.join("backup-v1.wortflink"), folder.path()).unwrap();
    finish_restore(folder.path()).unwrap();
    let memory = Memory::look_at(folder.path());
    assert_eq!(memory.messages().collect::<Vec<_>>(), ["Bitte ruf Quirinella an."]);
    assert_eq!(ProfileEntry::of(folder.path()).name.unwrap(), "Anna");
}
