//! Files as people have them, read by the real program.
//!
//! The fixtures hold one letter. LibreOffice wrote its .docx, .odt, .rtf, .doc and PDF files from
//! `letter.fodt`, in which a word is split across runs and another is deleted as a tracked change.
//! For the PDF, that change was accepted first.

mod support;

use std::fs::{self, File};
use std::io::{Cursor, Write};
use std::path::Path;
use std::process::Output;

use support::{assert_refused, run_in, stdout_of};
use tempfile::TempDir;
use unicode_normalization::UnicodeNormalization;
use zip::write::SimpleFileOptions;

const LETTERS: [&str; 9] = [
    "wrapped.txt",
    "letter.docx",
    "letter.odt",
    "letter.fodt",
    "letter.rtf",
    "letter.pdf",
    "letter.html",
    "letter.md",
    "letter.eml",
];
/// Änne sends the letter, and Gundula one question.
const CONVERSATIONS: [&str; 3] =
    ["two-senders.mbox", "two-senders-android.txt", "two-senders-ios.zip"];
const QUESTION: &str = "Schmeckt dir das Obst?\n";

fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/formats").join(name))
        .unwrap()
}

fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

fn folder_with(files: &[(&str, Vec<u8>)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn train(folder: &TempDir, arguments: &str) -> Output {
    run_in(folder.path(), &format!("train {arguments} --no-network --output .model"))
}

fn model_of(name: &str, bytes: &[u8], flags: &str) -> Vec<u8> {
    let folder = folder_with(&[(name, bytes.to_vec())]);
    stdout_of(train(&folder, &format!("{name}{flags}")));
    fs::read(folder.path().join(".model")).unwrap()
}

/// Each file must give the very model that the plain text gives.
#[track_caller]
fn check(plain: &str, flags: &str, files: &[(&str, Vec<u8>)]) {
    let expected = model_of("plain.txt", plain.as_bytes(), "");
    for (name, bytes) in files {
        assert!(model_of(name, bytes, flags) == expected, "{name} teaches something else");
    }
}

fn with_bytes<const N: usize>(names: [&str; N]) -> [(&str, Vec<u8>); N] {
    names.map(|name| (name, fixture(name)))
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn zip_of(name: &str, bytes: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default()).unwrap();
    zip.write_all(bytes).unwrap();
    zip.finish().unwrap().into_inner()
}

/// Overwrites a field in the directory entry of a zip's only file.
fn with_zip_field(mut zip: Vec<u8>, offset: usize, value: &[u8]) -> Vec<u8> {
    let entry = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[entry + offset..][..value.len()].copy_from_slice(value);
    zip
}

fn first_half(name: &str) -> Vec<u8> {
    let bytes = fixture(name);
    bytes[..bytes.len() / 2].to_vec()
}

#[test]
fn the_same_letter_teaches_the_same_in_every_format() {
    check(&fixture_text("letter.txt"), "", &with_bytes(LETTERS));
}

#[test]
fn encodings_line_ends_and_compression_change_nothing() {
    let letter = fixture_text("letter.txt");
    let compressed = |name| zstd::encode_all(&fixture(name)[..], 1).unwrap();
    check(
        &letter,
        "",
        &[
            ("marked.txt", format!("\u{feff}{letter}").into()),
            ("wide.txt", utf16(&letter.replace('\n', "\r\n"))),
            ("decomposed.txt", letter.nfd().collect::<String>().replace('\n', "\r").into()),
            ("soft.txt", letter.replace("Kranken", "Kran\u{ad}ken\u{ad}").into()),
            ("mac.eml", fixture_text("letter.eml").replace("\r\n", "\r").into()),
            ("wide.html", utf16(&fixture_text("letter.html"))),
            ("wrapped.txt.zst", compressed("wrapped.txt")),
            ("letter.md.zst", compressed("letter.md")),
            ("letter.docx.zst", compressed("letter.docx")),
        ],
    );
}

#[test]
fn content_counts_before_the_extension() {
    check(
        &fixture_text("letter.txt"),
        "",
        &[
            ("BRIEF.MD", fixture("letter.md")),
            ("brief.doc", fixture("letter.rtf")),
            ("brief.odt", fixture("letter.docx")),
            ("brief", fixture("letter.pdf")),
            ("seite.txt", fixture("letter.html")),
            ("mail.txt", fixture("letter.eml")),
            ("text.DOCX", fixture("letter.txt")),
            ("text.html", fixture("letter.txt")),
        ],
    );
}

#[test]
fn mail_and_chats_teach_what_the_chosen_senders_wrote() {
    let (letter, files) = (fixture_text("letter.txt"), with_bytes(CONVERSATIONS));
    let both = format!("{QUESTION}\n{letter}");
    check(&letter, " --sender änne", &files);
    check(QUESTION, " --sender Roth", &files);
    check(&both, " --sender Roth --sender Berg", &files);
    check(&both, "", &files);
}

#[test]
fn a_name_that_matches_nobody_gets_the_senders_listed() {
    let folder = folder_with(&with_bytes(["letter.txt", "letter.eml", "two-senders-ios.zip"]));
    let senders = ["Emil", "Änne Berg <aenne@example.org>", "Gundula Roth"];
    assert_refused(&train(&folder, ". --sender Emil"), &senders);
    assert_refused(&train(&folder, "letter.eml two-senders-ios.zip --sender Emil"), &senders);
    assert_refused(&train(&folder, ". --sender Berg --sender Emil"), &senders);
    assert_refused(&train(&folder, "letter.txt --sender Emil"), &["Emil", "no file is a mail"]);
    let output = train(&folder, "letter.eml two-senders-ios.zip --sender Gundula");
    assert!(
        String::from_utf8_lossy(&output.stderr)
            .contains("letter.eml: it holds only messages from Änne")
    );
    assert!(stdout_of(output).contains("from 4 words"));
}

#[test]
fn eval_types_the_same_lines_from_a_document() {
    let folder = folder_with(&with_bytes(["letter.txt", "letter.pdf", "wrapped.txt"]));
    stdout_of(train(&folder, "letter.txt"));
    let keys = |name: &str| {
        let report =
            stdout_of(run_in(folder.path(), &format!("eval {name} --model .model --json")));
        let report: serde_json::Value = serde_json::from_str(&report).unwrap();
        ["needed", "typed", "selections"].map(|field| report[field].as_u64().unwrap())
    };
    assert_eq!([keys("letter.pdf"), keys("wrapped.txt")], [keys("letter.txt"); 2]);
}

#[test]
fn a_file_that_cannot_be_used_gets_cause_and_remedy_and_the_others_go_on() {
    let document = zip_of("word/document.xml", b"<w:p><w:t>Hallo</w:t></w:p>");
    let endless = [&b"From: a\nTo: b\n\n"[..], &vec![b'-'; 1 << 20]].concat();
    let table = [
        ("scan.pdf", fixture("scan.pdf"), "scan", "text recognition"),
        ("geheim.pdf", fixture("password.pdf"), "password", "save a copy"),
        ("geheim.docx", fixture("password.docx"), "password", "save a copy"),
        ("geheim.odt", fixture("password.odt"), "password", "save a copy"),
        ("geheim.zip", with_zip_field(document.clone(), 8, &[1]), "password", "save a copy"),
        ("alt.doc", fixture("letter.doc"), "old Office format", "save it as .docx"),
        ("halb.docx", first_half("letter.docx"), "damaged", "Copy it again"),
        ("halb.pdf", first_half("letter.pdf"), "damaged", "Copy it again"),
        ("halb.rtf", first_half("letter.rtf"), "damaged", "Copy it again"),
        ("nullen.odt", vec![0; 100], "damaged", "Copy it again"),
        (
            "folien.pptx",
            zip_of("[Content_Types].xml", b"<Types/>"),
            "no text document",
            "Unpack it",
        ),
        (
            "klein.docx",
            with_zip_field(document.clone(), 24, &5u32.to_le_bytes()),
            "damaged",
            "Copy it again",
        ),
        (
            "riesig.docx",
            with_zip_field(document, 24, &(1u32 << 30).to_le_bytes()),
            "unpacks to more than 128 MiB",
            "Split it",
        ),
        (
            "riesig.zst",
            zstd::encode_all(&endless[..], 1).unwrap().repeat(200),
            "unpacks to more than 128 MiB",
            "Split it",
        ),
    ];
    let folder = folder_with(&with_bytes(["letter.docx"]));
    for (name, bytes, cause, remedy) in &table {
        fs::write(folder.path().join(name), bytes).unwrap();
        assert_refused(&train(&folder, name), &[name, cause, remedy]);
    }
    let output = train(&folder, ".");
    assert_eq!(String::from_utf8_lossy(&output.stderr).matches("skipped").count(), table.len());
    stdout_of(output);
}

#[test]
fn a_document_past_the_size_limit_is_refused() {
    let folder = folder_with(&with_bytes(["letter.pdf"]));
    let file = File::options().write(true).open(folder.path().join("letter.pdf")).unwrap();
    file.set_len(257 << 20).unwrap();
    assert_refused(
        &train(&folder, "letter.pdf"),
        &["letter.pdf", "larger than 256 MiB", "Split it"],
    );
}

#[test]
fn no_cut_or_flipped_bit_stops_a_training() {
    let mut random = fastrand::Rng::with_seed(7);
    let folder = folder_with(&with_bytes(["letter.txt"]));
    for name in LETTERS.into_iter().chain(CONVERSATIONS) {
        for round in 0..40 {
            let mut bytes = fixture(name);
            for _ in 0..=round % 4 {
                let position = random.usize(..bytes.len());
                bytes[position] ^= 1 << random.u8(..8);
            }
            if round % 3 == 0 {
                bytes.truncate(random.usize(..bytes.len()));
            }
            fs::write(folder.path().join(format!("{round}-{name}")), bytes).unwrap();
        }
    }
    let output = train(&folder, ".");
    let warnings = String::from_utf8_lossy(&output.stderr);
    assert!(warnings.contains("damaged") && !warnings.contains("panicked"), "{warnings}");
    stdout_of(output);
}
