use std::fs;

use super::*;

const NAME: &str = "test.log";
const TEXTS: [&str; 3] = ["Grüße", "zwei\nZeilen", "wortflink journal 9"];

fn opened(folder: &Path) -> Journal<String> {
    let mut journal = Journal::new(NAME);
    journal.refresh(folder);
    journal.take_news();
    journal
}

fn add(journal: &mut Journal<String>, folder: &Path, text: &str) {
    journal.append(folder, |_| vec![text.to_owned()]).unwrap();
}

fn texts(journal: &Journal<String>) -> Vec<&str> {
    journal.records().map(String::as_str).collect()
}

fn whole_file() -> Vec<u8> {
    [record::header(), record::encode(&TEXTS.map(str::to_owned))].concat()
}

/// Opens a journal of these bytes, writes on, and returns the records that were saved from them.
#[track_caller]
fn saved_from(bytes: &[u8]) -> Vec<String> {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path();
    fs::write(folder.join(NAME), bytes).unwrap();
    let mut journal = opened(folder);
    add(&mut journal, folder, "danach");
    match &journal.errors[..] {
        [ProfileError::PartlyDamaged { kept_as: Some(kept), .. }] => {
            assert_eq!(fs::read(kept).unwrap(), bytes);
        }
        [] => assert!(fs::read(folder.join(NAME)).unwrap().starts_with(bytes)),
        other => panic!("{other:?}"),
    }
    let mut again = opened(folder);
    assert!(again.errors.is_empty());
    assert_eq!(again.records.pop().unwrap(), "danach");
    again.records
}

#[test]
fn a_file_torn_at_any_byte_keeps_its_whole_records() {
    let whole = whole_file();
    for length in 0..whole.len() {
        let lines = whole[..=length].iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(saved_from(&whole[..length]), TEXTS[..lines.saturating_sub(1)], "{length}");
    }
}

#[test]
fn a_changed_byte_costs_the_records_that_it_touches_and_invents_none() {
    for position in 0..whole_file().len() {
        let mut bytes = whole_file();
        let lost_at_most = if bytes[position] == b'\n' { 2 } else { 1 };
        bytes[position] ^= 0x40;
        let saved = saved_from(&bytes);
        assert!(saved.iter().all(|text| TEXTS.contains(&text.as_str())), "{position}");
        assert!(saved.len() + lost_at_most >= TEXTS.len(), "{position}");
    }
}

#[test]
fn windows_line_ends_lose_nothing() {
    let converted = String::from_utf8(whole_file()).unwrap().replace('\n', "\r\n");
    assert_eq!(saved_from(converted.as_bytes()), TEXTS);
}

#[test]
fn a_newer_journal_is_neither_read_nor_written() {
    let home = tempfile::tempdir().unwrap();
    let (folder, newer) = (home.path(), "wortflink journal 2\nanything\n");
    fs::write(folder.join(NAME), newer).unwrap();
    let mut journal = opened(folder);
    assert!(matches!(journal.errors[..], [ProfileError::Unusable { cause: FileError::Newer, .. }]));
    assert!(journal.append(folder, |_| vec!["neu".into()]).is_err());
    assert_eq!(fs::read_to_string(folder.join(NAME)).unwrap(), newer);
}

#[test]
fn a_journal_is_neither_read_nor_written_past_its_limit() {
    let home = tempfile::tempdir().unwrap();
    let (folder, largest) = (home.path(), LARGEST_MIB << 20);
    let nearly_full = Journal { read_to: largest - 4, ..opened(folder) };
    let refusal = nearly_full.write_at_end(folder, &["neu".into()]).unwrap_err();
    assert_eq!(refusal.kind(), io::ErrorKind::FileTooLarge);

    File::create_new(folder.join(NAME)).unwrap().set_len(largest + 1).unwrap();
    let errors = opened(folder).errors;
    assert!(matches!(
        errors[..],
        [ProfileError::Unusable { cause: FileError::TooLarge { .. }, .. }]
    ));
}

#[test]
fn additions_by_others_are_news_and_a_removal_starts_anew() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path();
    let (mut first, mut second) = (opened(folder), opened(folder));
    add(&mut first, folder, "eins");
    add(&mut second, folder, "zwei");
    first.refresh(folder);
    assert_eq!(first.take_news().unwrap(), ["eins", "zwei"]);

    second.remove(folder, |text| text == "eins").unwrap();
    add(&mut second, folder, "drei und mehr");
    first.refresh(folder);
    assert_eq!(first.take_news(), None);
    assert_eq!(texts(&first), ["zwei", "drei und mehr"]);
}

#[test]
fn a_held_record_counts_once_and_is_stored_when_the_folder_is_back() {
    let home = tempfile::tempdir().unwrap();
    let folder = &home.path().join("profile");
    fs::write(folder, "in the way").unwrap();
    let mut journal = opened(folder);
    journal.hold("bleibt".into());
    assert!(journal.flush(folder).is_err());
    assert_eq!(texts(&journal), ["bleibt"]);

    fs::remove_file(folder).unwrap();
    journal.flush(folder).unwrap();
    assert_eq!(journal.take_news().unwrap(), ["bleibt"]);
    assert_eq!(texts(&journal), ["bleibt"]);
    assert_eq!(texts(&opened(folder)), ["bleibt"]);
}

#[test]
fn after_any_steps_of_two_writers_what_was_saved_loads_equal() {
    let mut random = fastrand::Rng::with_seed(8);
    let home = tempfile::tempdir().unwrap();
    let folder = home.path();
    let (mut writers, mut expected) = ([opened(folder), opened(folder)], Vec::new());
    for _ in 0..200 {
        let text = format!("{}{}", TEXTS[random.usize(..3)], random.char(..'\u{100}'));
        let writer = &mut writers[random.usize(..2)];
        match random.u8(..8) {
            0 => {
                let goes = |other: &String| other.starts_with(&text[..2]);
                writer.remove(folder, goes).unwrap();
                expected.retain(|other| !goes(other));
            }
            1 => *writer = opened(folder),
            2..5 => {
                add(writer, folder, &text);
                expected.push(text);
            }
            _ => {
                writer.hold(text.clone());
                writer.flush(folder).unwrap();
                expected.push(text);
            }
        }
        assert_eq!(texts(writer), expected);
        assert_eq!(texts(&opened(folder)), expected);
    }
}
