//! What a profile holds, and what comes into one: backups and boards.

use std::fs;
use std::path::Path;

use aid::locale::Language;
use aid::phrases::open_board::export;
use aid::phrases::{Phrasebook, RecordingFolder, import};
use aid::profile::{Memory, Settings, Snapshot, finish_restore, stage_backup};
use aid::session::Suggester;
use aid::stats::report::{Format, ReportRequest};
use jiff::civil::date;
use tempfile::TempDir;

use super::small_model::SMALL;
use super::{Target, bundle, fixture, folder_with};

const PROFILE_FILES: &[&str] = &[
    "profile-v1/settings.json",
    "journals-v1/messages.log",
    "journals-v1/sources.log",
    "journals-v1/words.log",
];
const STATISTICS_FILES: &[&str] = &[
    "statistics-v2/statistics/2026-04.log",
    "statistics-v2/statistics/words/2026-04-01.log",
    "statistics-v1/statistics/2026-02.log",
    "statistics-v1/statistics/2026-03.log",
    "statistics-v1/statistics/words/2026-03-02.log",
    "statistics-v1/statistics/words/consent.log",
];

pub(super) const PROFILE: Target =
    Target { name: "profile", feed: open_profile, seeds: || seed(PROFILE_FILES) };

pub(super) const STATISTICS: Target = Target {
    name: "statistics",
    feed: report,
    seeds: || {
        // The length of an input chooses the format of its report.
        let files = &seed(STATISTICS_FILES)[0];
        let padded = |other| [vec![b' '; 33 - files.len() % 33 + other], files.clone()].concat();
        (0..5).map(padded).collect()
    },
};

pub(super) const BACKUP: Target = Target {
    name: "backup",
    feed: restore,
    seeds: || bundle::seeds(fixture("backup-v1.wortflink"), |_| true),
};

pub(super) const BOARDS: Target = Target {
    name: "boards",
    feed: exchange_boards,
    seeds: || {
        let book = serde_json::from_slice(&fixture("voice-v1/phrases.json")).unwrap();
        let folder = TempDir::new().unwrap();
        let [board, package] = ["a.obf", "a.obz"].map(|name| {
            export(&book, &Default::default(), &folder.path().join(name)).unwrap();
            fs::read(folder.path().join(name)).unwrap()
        });
        let grid = br#"<Cell X="1"><Command ID="Action.InsertText"><Parameter Key="text"><r>Tee</r></Parameter></Command></Cell>"#;
        let others = vec![
            fixture("families/asterics.grd"),
            bundle::join([("Grids/Start/grid.xml", grid.to_vec())]),
            b"Thema;Satz\nEssen;Mehr Tee\n".to_vec(),
        ];
        [others, vec![fixture("boards/drinks.obf"), board], bundle::seeds(package, |_| true)]
            .concat()
    },
};

pub(super) fn seed(fixtures: &[&str]) -> Vec<Vec<u8>> {
    vec![bundle::join(fixtures.iter().map(|name| (name, fixture(name))))]
}

/// Gives each line whose JSON follows eight digits and a space the right checksum.
fn with_checksums(content: &[u8]) -> Vec<u8> {
    let mut content = content.to_vec();
    for line in content.split_mut(|&byte| byte == b'\n') {
        if let Some(start @ 9..) = line.iter().position(|byte| b"{[".contains(byte))
            && line[start - 9..start - 1].iter().all(u8::is_ascii_hexdigit)
        {
            let checksum = format!("{:08x}", crc32fast::hash(&line[start..]));
            line[start - 9..start - 1].copy_from_slice(checksum.as_bytes());
        }
    }
    content
}

/// A profile of those files of the bundle that stand for one of the fixtures.
pub(super) fn profile_of(input: &[u8], fixtures: &[&str]) -> TempDir {
    let known = bundle::files(input).filter(|(name, _)| fixtures.contains(name));
    folder_with(known.filter_map(|(name, it)| Some((name.split_once('/')?.1, with_checksums(it)))))
}

fn messages_in(folder: &Path) -> Vec<String> {
    Memory::look_at(folder).messages().map(str::to_owned).collect()
}

fn open_profile(input: &[u8]) {
    let folder = profile_of(input, PROFILE_FILES);
    let Snapshot { settings, memory, .. } = Snapshot::read(folder.path());
    let saved = serde_json::to_string(&settings).unwrap();
    assert_eq!(serde_json::from_str::<Settings>(&saved).unwrap(), settings);

    let mut suggester = Suggester::new(SMALL.clone(), settings.bar());
    suggester.set_personal(memory.personal(&SMALL));
    for word in memory.forgotten().iter().take(3).map(String::as_str).chain(["", "Da ist O"]) {
        suggester.suggest(word, "");
    }

    // Mending loses no sound message, and any text can be stored after it.
    let mut expected = messages_in(folder.path());
    let text = format!("Neu: {}", String::from_utf8_lossy(input));
    if Memory::open(Some(folder.path())).store_message(&text).is_ok() {
        expected.push(text);
    }
    assert_eq!(messages_in(folder.path()), expected);
}

fn report(input: &[u8]) {
    let folder = profile_of(input, STATISTICS_FILES);
    // A PDF takes as long as fifty of the others.
    let format = match input.len() % 33 {
        0 => Format::Pdf,
        other => [Format::Html, Format::Csv, Format::Json, Format::Lam][other % 4],
    };
    let request = ReportRequest {
        words: true,
        ..ReportRequest::new(format, Language::German, date(2026, 4, 1))
    };
    if let (Ok(made), Format::Json) = (request.make(folder.path()), format) {
        serde_json::from_slice::<serde_json::Value>(&made.bytes).unwrap();
    }
}

fn restore(input: &[u8]) {
    const PROFILE: &str = "some/levels/down";
    let present = format!("{PROFILE}/messages.log");
    let home = folder_with([("backup", bundle::zipped(input)), (&present, b"words".to_vec())]);
    let (backup, profile) = (home.path().join("backup"), home.path().join(PROFILE));
    let kept = match stage_backup(&backup, &profile) {
        Ok(()) => {
            assert!(finish_restore(&profile).unwrap());
            profile.join("before-restore-1/messages.log")
        }
        Err(_) => home.path().join(present),
    };
    assert_eq!(fs::read(kept).unwrap(), b"words");
    for entry in walkdir::WalkDir::new(&home).into_iter().flatten() {
        let path = entry.path();
        assert!(path == backup || path.starts_with(&profile) || profile.starts_with(path));
        assert!(!entry.path_is_symlink());
    }
}

/// Whatever was imported can be exported, and comes back the same.
fn exchange_boards(input: &[u8]) {
    let folder = folder_with([("in", bundle::zipped(input))]);
    let recordings = RecordingFolder::of(Some(folder.path()));
    let imported = |name: &str| {
        let (mut book, imported) = (Phrasebook::empty(), import(&folder.path().join(name)).ok()?);
        recordings.store(imported.recordings).unwrap();
        book.merge(imported.book);
        Some(book)
    };
    let Some(book) = imported("in") else { return };
    let name = if input.len().is_multiple_of(2) { "out.obz" } else { "out.obf" };
    export(&book, &recordings, &folder.path().join(name)).unwrap();
    assert_eq!(imported(name), Some(book));
}
