//! Learning and forgetting through the real program.

mod support;

use std::fs;
use std::path::Path;

use support::home::Home;
use support::{Server, assert_refused, run_in, wortflink};

const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";
const BEFORE: &str = "Heute kommt ";
const NAME: &str = "Quirinella";

fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)).unwrap()
}

fn home_with_letter() -> Home {
    let home = Home::new();
    home.write("letter.txt", LETTER);
    home
}

#[test]
fn a_finished_message_is_learned_at_once_and_outlasts_a_restart() {
    let home = Home::new();
    let mut server = home.serve();
    assert!(!server.offers(BEFORE, NAME));
    LETTER.lines().for_each(|line| server.commit(line));
    assert!(server.offers(BEFORE, NAME));
    drop(server);
    assert!(home.serve().offers(BEFORE, NAME));
}

#[test]
fn text_that_was_only_typed_is_neither_learned_nor_stored() {
    let home = Home::new();
    let mut server = home.serve();
    server.predict(LETTER);
    server.commit("Heute kommt niemand.");
    server.commit(" ");
    assert!(!server.offers(BEFORE, NAME));
    assert_eq!(home.texts_in("messages.log"), ["Heute kommt niemand."]);
}

#[test]
fn a_single_typo_stays_behind_the_word_and_capitals_are_not_learned() {
    let home = Home::new();
    let mut server = home.serve();
    server.commit("Wir trinken gern Kafffee.");
    for _ in 0..3 {
        server.commit("ICH BRAUCHE MEINE BRILLE");
    }
    drop(server);
    let mut server = home.serve();
    assert_eq!(server.predict("Ich möchte eine Tasse Kaf")[0], "Kaffee");
    let bar = server.predict("Ich brauche meine Br");
    assert!(bar.contains(&"Brille".into()) && !bar.contains(&"BRILLE".into()), "{bar:?}");
}

#[test]
fn without_a_profile_nothing_is_written() {
    let home = Home::new();
    let mut command = wortflink();
    command
        .arg("serve")
        .current_dir(&home.0)
        .env("HOME", home.0.path())
        .env_remove("XDG_DATA_HOME");
    Server::of(&mut command).commit(LETTER);
    assert_eq!(fs::read_dir(&home.0).unwrap().count(), 0);
}

#[test]
fn forgetting_outlasts_restart_and_retraining_until_it_is_taken_back() {
    let home = home_with_letter();
    home.succeed("learn letter.txt");
    assert_eq!(home.succeed("forget quirinella Kaffee,").lines().count(), 2);
    home.write("more.txt", "Morgen kommt Quirinella wieder zum Kaffee.");
    home.succeed("learn more.txt");
    let mut server = home.serve();
    server.commit(LETTER);
    assert!(!server.offers(BEFORE, NAME) && !server.offers("Eine Tasse ", "Kaffee"));

    assert_eq!(home.succeed("forget --undo Quirinella Tee"), "Offered again: Quirinella\n");
    assert!(server.offers(BEFORE, NAME) && !server.offers("Eine Tasse ", "Kaffee"));
    assert_refused(&home.run("forget Tee ?!"), &["\"?!\"", "not one word"]);
    assert!(server.offers("Eine Tasse ", "Tee"));
}

#[test]
fn a_running_server_follows_the_other_commands() {
    let home = home_with_letter();
    let mut server = home.serve();
    assert!(!server.offers(BEFORE, NAME));
    home.succeed("learn letter.txt");
    assert!(server.offers(BEFORE, NAME));
    home.succeed("forget Quirinella");
    assert!(!server.offers(BEFORE, NAME));
}

#[test]
fn the_same_letter_counts_once_under_any_name_and_in_any_format() {
    let home = Home::new();
    home.write("first.txt", fixture("formats/letter.txt"));
    for kind in ["txt", "docx", "odt", "rtf", "pdf", "html", "md", "eml"] {
        home.write(&format!("all/Brief.{kind}"), fixture(&format!("formats/letter.{kind}")));
    }
    assert!(home.succeed("learn first.txt").contains("1 new"));
    let again = home.succeed("learn all");
    assert_eq!(again, "Learned 0 words. Files: 0 new, 8 learned before, 0 skipped.\n");
    assert_eq!(home.texts_in("sources.log").len(), 1);
}

#[test]
fn a_newer_export_of_a_chat_adds_only_what_is_new() {
    let chat = |texts: &[&str]| -> String {
        let line = |(day, text)| {
            format!("{day:02}.03.25, 10:00 - Anna: {text}\n{day:02}.03.25, 10:01 - Emil: Schön\n")
        };
        (1..).zip(texts).map(line).collect()
    };
    let texts = ["Guten Morgen", "Mir geht es gut", "Bis bald", "Guten Morgen", "Es regnet heute"];
    let home = Home::new();
    home.write("old.txt", chat(&texts[..3]));
    home.write("new.txt", chat(&texts));
    assert!(home.succeed("learn old.txt --sender Anna").starts_with("Learned 8 words"));
    assert!(home.succeed("learn new.txt --sender Anna").starts_with("Learned 5 words"));
    assert_refused(&home.run("learn new.txt --sender Otto"), &["new.txt", "Anna", "Emil"]);
}

#[test]
fn a_bad_file_is_named_with_its_remedy_and_the_others_go_on() {
    let home = home_with_letter();
    home.write("scan.pdf", fixture("formats/scan.pdf"));
    assert_refused(&home.run("learn scan.pdf"), &["scan.pdf", "OCR"]);
    assert!(!home.path("profile").exists());

    let output = home.run("learn scan.pdf missing.txt letter.txt");
    let warnings = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success());
    assert!(warnings.contains("OCR") && warnings.contains("missing.txt: it does not exist"));
    assert!(home.serve().offers(BEFORE, NAME));
}

#[test]
fn mail_in_an_undeclared_foreign_encoding_is_left_out_and_reported() {
    let mail = |text: &[u8]| {
        let head = b"From a@example.org Mon Mar  3 10:00:00 2025\nFrom: a@example.org\nTo: b@example.org\n\n";
        [head, text, b"\n\n"].concat()
    };
    let russian = mail(b"\xef\xf0\xe8\xe2\xe5\xf2");
    let home = Home::new();
    home.write("one.mbox", &russian);
    assert_refused(&home.run("learn one.mbox"), &["one.mbox", "encoding", "UTF-8"]);

    home.write("two.mbox", [russian, mail(b"Gr\xfc\xdfe")].concat());
    let warnings = String::from_utf8(home.run("learn two.mbox").stderr).unwrap();
    assert!(warnings.contains("1 of its mails"), "{warnings}");
    assert_eq!(home.texts_in("sources.log"), ["Grüße"]);
}

#[test]
fn the_profiles_model_is_served_and_a_damaged_one_gives_way() {
    let home = Home::new();
    home.write("letters.txt", LETTER.repeat(30));
    home.write("profile/settings.json", r#"{"version":1,"model":"trained"}"#);
    run_in(home.0.path(), "train letters.txt --no-network --output profile/trained.wfm");
    assert!(home.serve().offers(BEFORE, NAME));
    home.write("profile/trained.wfm", "torn");
    assert!(home.serve().offers("Eine Tasse ", "Kaffee"));
}

#[test]
fn journals_of_version_1_open() {
    let home = Home::new();
    for name in ["messages.log", "sources.log", "words.log"] {
        home.write(&format!("profile/{name}"), fixture(&format!("journals-v1/{name}")));
    }
    let mut server = home.serve();
    for (word, is_offered) in [
        ("Quirinella", true),
        ("Zwackelmann", true),
        ("Fridolinchen", true),
        ("Ottokarius", true),
        ("Otokarius", false),
        ("Kaffee", false),
        ("Tee", true),
    ] {
        assert_eq!(server.offers("Da ist ", word), is_offered, "{word}");
    }
}

#[cfg(unix)]
#[test]
fn only_its_owner_may_read_a_profile() {
    use std::os::unix::fs::PermissionsExt;
    let home = home_with_letter();
    fs::create_dir(home.path("profile")).unwrap();
    fs::set_permissions(home.path("profile"), fs::Permissions::from_mode(0o755)).unwrap();
    home.succeed("learn letter.txt");
    home.succeed("forget Tee");
    home.serve().commit(LETTER);
    let entries = walkdir::WalkDir::new(home.path("profile")).into_iter();
    let modes = entries.map(|entry| entry.unwrap().metadata().unwrap().permissions().mode());
    assert_eq!(modes.map(|mode| mode & 0o077).collect::<Vec<_>>(), [0; 8]);
}
