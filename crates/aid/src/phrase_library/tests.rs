//! Recordings on their way into a profile and out of it.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;
use tempfile::TempDir;

use super::{EntryKind, PhraseForm, PhraseLibrary};
use crate::locale::Language;
use crate::phrases::RecordedPhrases;
use crate::phrases::open_board::BoardFormat;
use crate::pretend::eventually;
use crate::profile::{Profile, back_up, stage_backup};
use crate::task::no_wake;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures").join(name)
}

fn sound(name: &str) -> Vec<u8> {
    fs::read(fixture("sounds").join(name)).unwrap()
}

struct Owner {
    library: PhraseLibrary,
    profile: Profile,
}

impl Owner {
    fn open(folder: PathBuf) -> Self {
        let (profile, _) = Profile::open(Some(folder), || {});
        Self { library: PhraseLibrary::new(&no_wake(), &profile), profile }
    }

    fn settle(&mut self) -> String {
        eventually(|| {
            self.library.poll(&self.profile);
            !self.library.is_busy()
        });
        self.library.report().map(|report| report.words(Language::English).1).unwrap_or_default()
    }

    fn import(&mut self, path: &Path) -> String {
        self.library.import(path.to_owned());
        self.settle();
        self.library.accept_import();
        self.settle()
    }

    /// The content of the recording that the text is heard with.
    fn recording(&self, text: &str) -> Option<Vec<u8>> {
        let recorded = RecordedPhrases::new(self.library.book(), self.profile.folder());
        let [(_, file)] = &recorded.split(text)[..] else { panic!("{text} is split") };
        file.as_ref().map(|file| fs::read(file).unwrap())
    }

    #[track_caller]
    fn check_bank(&self) {
        for (text, file) in [
            ("Ich liebe dich!", "tagged.mp3"),
            ("schlaf gut mein Schatz", "aac.m4a"),
            ("Wie war dein Tag?", "opus-speech.ogg"),
            ("3 Küsse", "vorbis.ogg"),
        ] {
            assert_eq!(self.recording(text), Some(sound(file)), "{text}");
        }
    }
}

/// A profile, and a folder of recordings beside it.
fn with_bank() -> (Owner, PathBuf, TempDir) {
    let home = TempDir::new().unwrap();
    let bank = home.path().join("Meine Stimme");
    fs::create_dir_all(bank.join("Abends")).unwrap();
    for (name, content) in [
        ("01 Ich_liebe_dich.MP3", sound("tagged.mp3")),
        ("Abends/Schlaf gut, mein Schatz.m4a", sound("aac.m4a")),
        ("Wie war dein Tag.ogg", sound("opus-speech.ogg")),
        ("Wie war dein Tag (2).wav", sound("16-bit.wav")),
        ("3 Ku\u{308}sse.ogg", sound("vorbis.ogg")),
        ("Kaputt.wav", b"RIFF".to_vec()),
        ("._Ich liebe dich.mp3", Vec::new()),
        ("Liste.txt", Vec::new()),
    ] {
        fs::write(bank.join(name), content).unwrap();
    }
    let mut owner = Owner::open(home.path().join("profile"));
    owner.library.keep_phrase("Wie war dein Tag?");
    (owner, bank, home)
}

#[test]
fn a_folder_gives_recordings_to_new_and_present_phrases_and_can_be_taken_back() {
    let (mut owner, bank, _home) = with_bank();
    let before = owner.library.book().clone();
    let report = owner.import(&bank);
    for line in
        ["New phrases: 3", "New recordings: 4", "another recording: 1", "played: 1\nKaputt.wav"]
    {
        assert!(report.contains(line), "{report}");
    }
    owner.check_bank();
    let names = owner.library.book().categories.iter().rev().map(|category| &*category.name);
    assert_eq!(names.take(2).collect::<Vec<_>>(), ["Abends", "Meine Stimme"]);
    assert_eq!(owner.recording("Wie war dein Tag."), None, "a statement sounds different");

    let lost = owner.library.book().phrases().last().unwrap().recording.clone();
    fs::remove_file(owner.library.recordings.file(&lost).unwrap()).unwrap();
    assert!(owner.import(&bank).contains("Already there: 4"));
    fs::remove_dir_all(&bank).unwrap();
    owner.check_bank();
    owner.library.take_back();
    assert_eq!(*owner.library.book(), before);
}

#[test]
fn recordings_travel_in_boards_and_backups() {
    let (mut owner, bank, home) = with_bank();
    owner.import(&bank);
    for (name, format) in [("a.obz", BoardFormat::Package), ("a.obf", BoardFormat::Board)] {
        owner.library.export(home.path().join(name), format);
        owner.settle();
        let mut other = Owner::open(home.path().join(format!("from {name}")));
        assert!(!other.import(&home.path().join(name)).contains("sounds"));
        other.check_bank();
    }
    drop(owner);
    let backup = back_up(&home.path().join("profile"), home.path()).unwrap();
    stage_backup(&backup, &home.path().join("restored")).unwrap();
    Owner::open(home.path().join("restored")).check_bank();
}

#[test]
fn another_aids_package_gives_the_sounds_that_it_holds() {
    let (mut owner, _, home) = with_bank();
    let buttons = ["Eins", "Zwei", "Drei", "Vier"].into_iter().zip(1..);
    let buttons: Vec<_> =
        buttons.map(|(label, id)| json!({"label": label, "sound_id": id})).collect();
    let sounds = json!([{"id": "1", "path": "./s/1.mp3"}, {"id": 2}, {"id": 3, "path": "a.obf"},
        {"id": 4, "path": fixture("sounds/16-bit.wav")}]);
    let mut zip = zip::ZipWriter::new(fs::File::create(home.path().join("a.obz")).unwrap());
    for (name, content) in [
        ("manifest.json", json!({"paths": {"sounds": {"2": "s/2"}}}).to_string().into_bytes()),
        ("a.obf", json!({"buttons": buttons, "sounds": sounds}).to_string().into_bytes()),
        ("s/1.mp3", sound("tagged.mp3")),
        ("s/2", sound("vorbis.ogg")),
    ] {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, &content).unwrap();
    }
    zip.finish().unwrap();
    assert!(owner.import(&home.path().join("a.obz")).contains("sounds: 2"));
    let heard = ["Eins", "Zwei", "Drei", "Vier"].map(|text| owner.recording(text));
    assert_eq!(heard, [Some(sound("tagged.mp3")), Some(sound("vorbis.ogg")), None, None]);
}

#[test]
fn a_recording_outlasts_editing_and_its_removal_can_be_taken_back() {
    let (mut owner, bank, _home) = with_bank();
    assert!(owner.import(&bank.join("Kaputt.wav")).contains("Kaputt.wav cannot be played"));
    owner.import(&bank.join("3 Ku\u{308}sse.ogg"));
    let subject = EntryKind::Phrase(owner.library.book().categories.len() - 1);
    let mut form = PhraseForm::open(subject, Some(0), owner.library.book());
    form.texts[0] = "Drei Küsse!".into();
    owner.library.save(&mut form).unwrap();
    assert_eq!(owner.recording("drei küsse"), Some(sound("vorbis.ogg")));
    form.recording.clear();
    owner.library.save(&mut form).unwrap();
    assert_eq!(owner.recording("drei küsse"), None);
    owner.library.take_back();
    assert_eq!(owner.recording("drei küsse"), Some(sound("vorbis.ogg")));
    for name in ["../phrases.json", "/etc/hosts", "a/b.wav", ""] {
        assert_eq!(owner.library.recordings.file(name), None);
    }
}
