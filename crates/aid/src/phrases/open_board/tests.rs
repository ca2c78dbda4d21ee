use std::fs::{self, File};
use std::io::{Cursor, Write};

use serde_json::{Value, json};
use tempfile::TempDir;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::*;
use crate::phrases::Phrase;
use crate::phrases::tests::book;

const DRINKS: &str = include_str!("../../../../../tests/fixtures/boards/drinks.obf");

fn read(bytes: impl AsRef<[u8]>) -> Result<Imported, BoardError> {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("Tafel.obf");
    fs::write(&path, bytes).unwrap();
    let imported = import(&path);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1, "nothing is unpacked to disk");
    imported
}

fn package(files: &[(&str, String)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn board(name: &str, buttons: Value) -> String {
    json!({ "format": FORMAT, "id": name, "name": name, "buttons": buttons }).to_string()
}

/// The package with another unpacked size stated for each file.
fn stating_size(mut package: Vec<u8>, size: u32) -> Vec<u8> {
    for at in 0..package.len() {
        if package[at..].starts_with(b"PK\x01\x02") {
            package[at + 24..at + 28].copy_from_slice(&size.to_le_bytes());
        }
    }
    package
}

#[test]
fn a_board_gives_its_phrases_in_grid_order_and_tells_what_is_left_out() {
    let utf_16 = format!("\u{feff}{DRINKS}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let marked = format!("\u{feff}{}", DRINKS.replace('\n', "\r\n")).into_bytes();
    let decomposed = DRINKS.replace('ö', "o\u{308}").into_bytes();
    for bytes in [DRINKS.into(), utf_16, marked, decomposed, package(&[("a.OBF", DRINKS.into())])] {
        let Imported { book: read, left_out, .. } = read(bytes).unwrap();
        let mut expected = book(&["Getränke,Tee,Stilles Wasser"], &[]);
        expected.categories[0].phrases.insert(1, Phrase::new("Ich möchte Kaffee.", "Kaffee"));
        assert_eq!(read, expected);
        let (images, sounds, colours, actions, links, hidden, wordless) = (3, 1, 1, 2, 1, 1, 1);
        let boards = Vec::new();
        assert_eq!(
            left_out,
            LeftOut {
                images,
                sounds,
                colours,
                actions,
                links,
                hidden,
                wordless,
                boards,
                files: Vec::new()
            }
        );
    }
}

#[test]
fn a_package_gives_every_board_that_can_be_read_with_the_root_first() {
    let links = json!([
        { "label": "Hallo" },
        { "label": "B", "load_board": { "path": "./boards/b.obf" } },
        { "label": "A", "vocalization": "Ich will", "load_board": { "id": "A" } },
        { "label": "Fort", "load_board": { "path": "../../fort.obf" } },
    ]);
    let paths = json!({ "boards": { "A": "boards/a.json", "X": "boards/missing.obf" } });
    let imported = read(package(&[
        ("../unlinked.obf", board("Lose", json!([{ "label": "lose" }]))),
        ("boards/a.json", board("A", json!([{ "label": "a" }]))),
        ("boards/b.obf", board("B", json!([{ "label": 42 }]))),
        ("boards/cut.obf", DRINKS[..200].into()),
        ("__MACOSX/boards/._b.obf", "\0\u{5}".into()),
        ("start.obf", board("Start", links)),
        (MANIFEST, json!({ "root": "start.obf", "paths": paths }).to_string()),
    ]));
    let Imported { book: read, left_out, .. } = imported.unwrap();
    let mut expected = book(&["Start,Hallo", "B,42", "A,a", "Lose,lose"], &[]);
    expected.categories[0].phrases.push(Phrase::new("Ich will", "A"));
    assert_eq!(read, expected);
    let boards = vec!["boards/missing.obf".into(), "boards/cut.obf".into()];
    assert_eq!(left_out, LeftOut { links: 1, boards, ..LeftOut::default() });
}

#[test]
fn other_damaged_and_oversized_files_are_refused_with_their_cause() {
    let one = package(&[("a.obf", DRINKS.into())]);
    let five =
        package(&["a.obf", "b.obf", "c.obf", "d.obf", "e.obf"].map(|name| (name, "{}".into())));
    let crowd = board("Viele", vec![json!({}); MOST_ENTRIES + 1].into());
    for (bytes, expected) in [
        (Vec::new(), "Foreign"),
        ("Liebe Anna,".into(), "Foreign"),
        (r#"{"version":1,"categories":[]}"#.into(), "Foreign"),
        (r#"{"format":"grid-3","buttons":[]}"#.into(), "Foreign"),
        (package(&[("word/document.xml", "<a/>".into())]), "Foreign"),
        (DRINKS[..300].into(), "Damaged"),
        (format!("{{\"buttons\":{}", "[".repeat(100_000)).into(), "Damaged"),
        (one[..one.len() / 2].into(), "Damaged"),
        (stating_size(one.clone(), 10), "Damaged"),
        (encoding_rs::WINDOWS_1252.encode(DRINKS).0.into(), "Encoding"),
        (stating_size(one, 200 << 20), "TooLarge { mebibytes: 128 }"),
        (stating_size(five, 120 << 20), "TooLarge { mebibytes: 512 }"),
        (crowd.into(), "TooManyEntries"),
    ] {
        assert_eq!(format!("{:?}", read(bytes).unwrap_err()), expected);
    }
}

#[test]
fn no_damage_makes_the_import_panic_or_invent_an_empty_phrase() {
    let mut random = fastrand::Rng::with_seed(6);
    let originals = [DRINKS.into(), package(&[("a.obf", DRINKS.into())])];
    for mut bytes in originals.into_iter().cycle().take(400) {
        let at = random.usize(..bytes.len());
        bytes[at] = random.u8(..);
        let book = read(bytes).map_or(Phrasebook::empty(), |imported| imported.book);
        assert!(book.phrases().all(|phrase| !phrase.text.is_empty()));
    }
}

#[test]
fn both_formats_bring_everything_back_and_replace_no_file() {
    let mut original = Phrasebook::default();
    original.merge(book(&["../\"<b>\",+49 30 123,:clear"], &[]));
    let folder = TempDir::new().unwrap();
    for format in [BoardFormat::Package, BoardFormat::Board, BoardFormat::Board] {
        let path = format.file_for(folder.path());
        export(&original, &Default::default(), &path).unwrap();
        assert!(matches!(
            export(&Phrasebook::empty(), &Default::default(), &path),
            Err(BoardError::Exists)
        ));
        let Imported { book, left_out, .. } = import(&path).unwrap();
        assert_eq!((book, left_out), (original.clone(), LeftOut::default()));
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn an_exported_package_follows_the_specification() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("Sätze.obz");
    export(&book(&["Fünf,a,b,c,d,e", "Leer"], &[]), &Default::default(), &path).unwrap();
    let mut zip = ZipArchive::new(File::open(path).unwrap()).unwrap();
    let mut file = |name: &Value| -> Value {
        serde_json::from_reader(zip.by_name(name.as_str().unwrap()).unwrap()).unwrap()
    };
    let manifest = file(&json!("manifest.json"));
    assert_eq!(manifest["format"], "open-board-0.1");
    for (id, path) in manifest["paths"]["boards"].as_object().unwrap() {
        let board = file(path);
        assert_eq!((&board["format"], &board["id"]), (&manifest["format"], &json!(id)));
        assert!(board["images"].is_array() && board["sounds"].is_array());
    }
    let link = file(&manifest["root"])["buttons"][0]["load_board"].take();
    let five = file(&link["path"]);
    assert_eq!(five["buttons"][4], json!({ "id": "1-5", "label": "e" }));
    let order = json!([["1-1", "1-2", "1-3"], ["1-4", "1-5", null]]);
    assert_eq!(five["grid"], json!({ "rows": 2, "columns": 3, "order": order }));
}
