use std::fs;

use super::*;
use crate::locale::Language;
use crate::profile::{FileError, ModelChoice};

fn open(folder: &Path) -> (Profile, Stored) {
    Profile::open(Some(folder.to_owned()), || {})
}

/// Waits for the saver, and returns every error.
fn close(profile: Profile) -> Vec<ProfileError> {
    let errors = profile.errors.clone();
    drop(profile);
    errors.try_iter().collect()
}

fn chosen() -> Stored {
    let settings = Settings {
        language: Some(Language::English),
        offer_again: crate::session::OfferAgain::Always,
        phrases: false,
        model: ModelChoice::Trained,
        ..Settings::default()
    };
    Stored { settings, message: "Grüße an Jörg\nIch möchte ".into() }
}

#[test]
fn what_was_saved_last_comes_back() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("profiles/anna");
    let (profile, stored) = open(&folder);
    assert_eq!(stored, Stored::default());
    profile.save_message("Grü");
    profile.save_settings(&chosen().settings);
    profile.save_message(&chosen().message);
    assert!(close(profile).is_empty());
    assert_eq!(open(&folder).1, chosen());

    #[cfg(unix)]
    for path in [folder.join(MESSAGE), folder.join(SETTINGS), folder] {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o077, 0);
    }
}

#[test]
fn files_of_version_1_open() {
    let folder = tempfile::tempdir().unwrap();
    let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures/profile-v1");
    for name in [SETTINGS, MESSAGE] {
        fs::copy(fixture.join(name), folder.path().join(name)).unwrap();
    }
    assert_eq!(open(folder.path()).1, chosen());
}

#[test]
fn damaged_and_newer_files_are_set_aside_one_beside_the_other() {
    let folder = tempfile::tempdir().unwrap();
    let cases = [
        ("", "Damaged"),
        (r#"{"version":1,"text":"Ich m"#, "Damaged"),
        (r#"{"version":1,"text":7}"#, "Damaged"),
        (r#"{"text":"Ohne"}"#, "Damaged"),
        (r#"{"version":2,"parts":["Ich"]}"#, "Newer"),
    ];
    let mut kept = Vec::new();
    for (content, expected) in cases {
        fs::write(folder.path().join(MESSAGE), content).unwrap();
        let (profile, stored) = open(folder.path());
        assert_eq!(stored.message, "");
        profile.save_message("Neu");
        let errors = close(profile);
        let [ProfileError::Unusable { cause, kept_as: Some(kept_as), .. }] = &errors[..] else {
            panic!("{content} gave {errors:?}");
        };
        assert_eq!(format!("{cause:?}"), expected);
        kept.push(kept_as.clone());
    }
    for (path, (content, _)) in kept.iter().zip(cases) {
        assert_eq!(fs::read_to_string(path).unwrap(), content);
    }
    assert_eq!(open(folder.path()).1.message, "Neu");
}

#[test]
fn a_file_over_the_limit_is_neither_written_nor_read() {
    let folder = tempfile::tempdir().unwrap();
    let (profile, _) = open(folder.path());
    profile.saver.save(MESSAGE, " ".repeat((document::LARGEST_MIB << 20) as usize + 1));
    profile.save_settings(&chosen().settings);
    assert!(matches!(close(profile)[..], [ProfileError::Unwritable { .. }]));

    fs::File::create_new(folder.path().join(MESSAGE)).unwrap().set_len(17 << 20).unwrap();
    let (profile, stored) = open(folder.path());
    assert_eq!(stored.settings, chosen().settings);
    let errors = close(profile);
    assert!(matches!(
        errors[..],
        [ProfileError::Unusable { cause: FileError::TooLarge { .. }, .. }]
    ));
}

#[test]
fn a_folder_that_cannot_be_written_is_reported_once() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let (profile, _) = open(&file.path().join("below-a-file"));
    profile.save_message("A");
    profile.save_message("Ab");
    assert!(matches!(close(profile)[..], [ProfileError::Unwritable { .. }]));
}

#[test]
fn a_failed_save_is_made_up_for_when_the_folder_is_back() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("profile");
    fs::write(&folder, "in the way").unwrap();
    let (profile, _) = open(&folder);
    profile.save_message("Bleibt");
    assert!(matches!(profile.errors.recv(), Ok(ProfileError::Unwritable { .. })));
    fs::remove_file(&folder).unwrap();
    close(profile);
    assert_eq!(open(&folder).1.message, "Bleibt");
}
