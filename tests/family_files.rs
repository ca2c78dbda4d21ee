//! Chats, mail, lists and archives as families have them. The samples are model-written: Irmgard
//! is the user, and Hubert writes to her.

mod support;

use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;

use support::assert_refused;
use support::home::Home;
use zip::write::SimpleFileOptions;

const FIRST: &str = "Bring mir bitte die Knusperlotte mit.";
const BOTH: &str =
    "Bring mir bitte die Knusperlotte mit.\nIch hätte gern noch Brummelsaft zum Frühstück.";

fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/families").join(name))
        .unwrap()
}

fn zip_of(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The file has no extension, so that its content alone counts.
#[track_caller]
fn learned(content: impl AsRef<[u8]>, flags: &str) -> String {
    let home = Home::new();
    home.write("file", content);
    home.succeed(&format!("learn file{flags}"));
    home.texts_in("sources.log").join("\n")
}

#[test]
fn of_every_chat_only_the_chosen_senders_words_are_learned() {
    for (name, expected) in [
        ("telegram_result.json", BOTH),
        ("telegram_messages.html", BOTH),
        ("facebook_message_1.json", &format!("{BOTH}\nGrüß den Flauschibert schön von mir.")),
        ("sms_backup.xml", BOTH),
        ("wa_title_line.txt", BOTH),
        ("wa_starts_mid_message.txt", BOTH),
        ("wa_old_ios.txt", BOTH),
        ("wa_old_android.txt", BOTH),
        ("wa_dot_time.txt", BOTH),
        ("wa_copied.txt", BOTH),
        ("wa_in_docx.docx", BOTH),
        ("wa_pasted_inside.txt", FIRST),
        ("wa_ios_document.txt", FIRST),
        ("wa_android_document.txt", FIRST),
        ("wa_link_mention.txt", &format!("{FIRST}\nBrummelsaft Flauschibert")),
    ] {
        assert_eq!(learned(fixture(name), " --sender Irmgard"), expected, "{name}");
    }
}

#[test]
fn forwards_quotations_shares_and_notices_in_a_chat_are_left_out() {
    for chat in [
        r#"{"about": "", "chats": {"list": [{"messages": [
            {"type": "service", "date": "2025-02-14T10:00:00", "actor": "Irmgard", "text": ""},
            {"type": "message", "date": "2025-02-14T10:01:00", "from": "Irmgard", "forwarded_from": null, "text": "Fremd"},
            {"type": "message", "date": "2025-02-14T10:02:00", "from": null, "text": "Fremd"},
            {"type": "message", "date": "2025-02-14T10:03:00", "from": "Irmgard", "text": [
                {"type": "blockquote", "text": "Fremd"}, "Ja, ", {"type": "bold", "text": "schön"}, "\nBis bald"]}]}]}}"#,
        r#"<html><div class="message default"><div class="from_name">
            Irmgard </div><div class="reply_to details">In reply to <a>this message</a></div><div class="text">Ja, <strong>schön</strong></div></div>
            <div class="message default joined"><div class="forwarded body"><div class="from_name">Hubert</div><div class="text">Fremd</div></div></div>
            <div class="message default joined"><div class="text"><blockquote>Fremd</blockquote>Bis bald<br><a>https://example.org</a></div></div>"#,
        r#"{"messages": [{"sender_name": "Irmgard", "timestamp_ms": 3, "content": "Bis bald"},
            {"sender_name": "Irmgard", "timestamp_ms": 2, "content": "Du hast einen Anhang gesendet.", "share": {"share_text": "Fremd"}},
            {"sender_name": "Irmgard", "timestamp_ms": 1, "content": "Ja, sch\u00c3\u00b6n"}]}"#,
        r#"<html><div class="_a6-g"><h2 class="_a6-h">Irmgard</h2><div class="_a6-p"><div><div></div><div>Bis bald</div><div>Fremd</div></div></div><div class="_a6-o">Feb 14</div></div>
            <div class="_a6-g"><h2 class="_a6-h">Hubert</h2><div class="_a6-p">Fremd</div></div>
            <div class="_a6-g"><h2 class="_a6-h">Irmgard</h2><div class="_a6-p">Ja, schön<ul><li>Hubert</li></ul></div></div>"#,
        r#"<smses><sms type="2" body="Ja, sch&#246;n&#55357;&#56846;"/><mms msg_box="1"><parts><part ct="text/plain" text="Fremd"/></parts></mms>
            <mms msg_box="2"><parts><part ct="application/smil" text="Fremd"/><part ct="text/plain" text="Bis bald&#10;"/></parts></mms></smses>"#,
        "Irmgard, [14.02.2025 10:10]\nJa, schön\nBis bald\n\nHubert, [14.02.2025 10:11]\nFremd",
    ] {
        assert_eq!(learned(chat, " --sender Irmgard"), "Ja, schön\nBis bald", "{chat}");
    }
}

#[test]
fn of_every_mail_only_the_reply_is_learned() {
    for (name, expected) in [
        ("mail_samsung_runon.eml", FIRST),
        ("mail_yahoo_runon.eml", FIRST),
        ("mail_yahoo_forward.eml", "Lies das mal, Knusperlotte."),
        ("mail_gmail_android.eml", FIRST),
        ("mail_zitat_von.eml", FIRST),
        ("mail_app_footers.eml", FIRST),
        ("mail_outlook_cid.eml", FIRST),
        ("mail_outlook_saved_as.txt", FIRST),
    ] {
        assert_eq!(learned(fixture(name), " --sender irmgard@example.org"), expected, "{name}");
    }
    for saved in [
        "Betreff:\nHallo\nVon:\nIrmgard <i@example.org>\nDatum:\n14.02.25, 10:00\nAn:\nHubert\n\nJa, gern.",
        "Posteingang\n\nVon:\tHubert\nAn:\tIrmgard\nBetreff:\tTee\n\nFremd\n\nVon:\tIrmgard\nAn:\tHubert\nBetreff:\tTee\n\nJa, gern.",
    ] {
        assert_eq!(learned(saved, " --sender Irmgard"), "Ja, gern.", "{saved}");
    }
}

#[test]
fn a_text_without_headers_loses_the_mail_or_chat_that_it_quotes() {
    for rest in [
        "-----Ursprüngliche Nachricht-----\nVon: Hubert\n\nFremd",
        "Von: Hubert\nGesendet: Freitag\nAn: Irmgard\n\nFremd",
        "Am 14.02.25 um 09:00 schrieb Hubert <h@example.org>:\n> Fremd",
        "[13.2., 18:01] Hubert: Fremd\n[13.2., 18:02] Hubert: Fremd",
    ] {
        assert_eq!(
            learned(format!("Liebe Anna,\nja, gern.\n{rest}"), ""),
            "Liebe Anna,\nja, gern."
        );
    }
}

#[test]
fn lists_and_pdfs_give_their_words() {
    for (name, expected) in [
        ("contacts.vcf", "Knusperlotte Knöpflerle"),
        ("gboard_dictionary.txt", "Knusperlotte\nBrummelsaft"),
        ("gboard_PersonalDictionary.zip", "Knusperlotte\nBrummelsaft"),
        ("wordlist.xlsx", "Medikament\nDosis\nKnusperlotte\n50 mg\nBrummelsaft\n2 ml"),
        ("letters.zip", BOTH),
        (
            "pdf_standard_font_split.pdf",
            "Am Wochenende kommen Oma und Mama zum Brummelsaftfest nach Hause.",
        ),
        ("pdf_foxit_cmap.pdf", "Bitte bring die Knusperlotte zur Übung mit."),
    ] {
        assert_eq!(learned(fixture(name), ""), expected, "{name}");
    }
    let prose = "Ich nehme 2,5 mg am Morgen.\nAbends sind es 1,5 mg.";
    assert_eq!(learned(prose, ""), prose);
    for separator in [";", ",", "\t"] {
        let table = "Plan\nName;früh;spät\nRamipril;1;0\n\"Tee; grün\";0;1\nMadopar;1;1"
            .replace(';', separator);
        assert_eq!(
            learned(table, ""),
            format!("Plan\nName\nfrüh\nspät\nRamipril\nTee{separator} grün\nMadopar")
        );
    }
}

#[test]
fn what_is_no_running_text_is_refused_and_the_other_files_go_on() {
    let table: [(Vec<u8>, &str); 11] = [
        (fixture("calendar.ics"), "data for a program"),
        (fixture("asterics.grd"), "page for phrases"),
        (fixture("board.obf"), "page for phrases"),
        (fixture("pdf_no_letter_map.pdf"), "not readable"),
        (r#"[{"title": "Ein ganzer Satz steht hier."}]"#.into(), "data for a program"),
        ("<notes><note>Ein ganzer Satz steht hier.</note></notes>".into(), "data for a program"),
        ("int main() {\n  return 0;\n}".into(), "program code"),
        (
            "[2025-02-14 10:10:07] ERROR: Platte voll\n[2025-02-14 10:10:09] INFO: Neustart".into(),
            "a log",
        ),
        ("Datum;Oben;Unten\n14.02.25;120;80\n15.02.25;130;85".into(), "mostly numbers"),
        (
            "Wann;Wer;Text\n14.02.25 10:10;Hubert;Guten Tag\n14.02.25 10:11;Irmgard;Hallo du"
                .into(),
            "timed entries",
        ),
        (fixture("telegram_result.json")[..600].into(), "cut short"),
    ];
    let home = Home::new();
    for (number, (content, cause)) in table.iter().enumerate() {
        let name = format!("all/{number}.txt");
        home.write(&name, content);
        assert_refused(&home.run(&format!("learn {name}")), &[&name, cause]);
    }
    home.write("all/letter.json", FIRST);
    assert!(home.succeed("learn all").contains("1 new, 0 learned before, 11 skipped"));
    assert_eq!(home.texts_in("sources.log"), [FIRST]);
}

#[test]
fn an_archive_gives_its_texts_without_media_and_attachments() {
    let chat = fixture("wa_android_document.txt");
    let export: [(&str, &[u8]); 3] = [
        ("WhatsApp Chat mit Hubert.txt", &chat),
        ("Zwirbelhorst Grantelmops.pdf", &fixture("pdf_foxit_cmap.pdf")),
        ("IMG-1.jpg", &[0xff, 0xd8, 0, 0]),
    ];
    let home = Home::new();
    home.write(
        "all.zip",
        zip_of(&[
            ("../Chat.zip", &zip_of(&export)),
            ("Kontakte/alle.vcf", &fixture("contacts.vcf")),
            ("Termine.ics", &fixture("calendar.ics")),
            ("__MACOSX/Notiz.txt", b"Fremd"),
        ]),
    );
    let output = home.run("learn all.zip");
    let warnings = String::from_utf8_lossy(&output.stderr);
    assert!(warnings.contains("Termine.ics") && warnings.lines().count() == 1, "{warnings}");
    assert_eq!(home.texts_in("sources.log"), [FIRST, "Knusperlotte Knöpflerle"]);

    let home = Home::new();
    export.iter().for_each(|(name, bytes)| home.write(&format!("unpacked/{name}"), bytes));
    home.succeed("learn unpacked");
    assert_eq!(home.texts_in("sources.log"), [FIRST]);
}

#[test]
fn archives_may_lie_three_deep() {
    let nested =
        |depth| (0..depth).fold(FIRST.as_bytes().to_vec(), |inner, _| zip_of(&[("a", &inner)]));
    assert_eq!(learned(nested(3), ""), FIRST);
    let home = Home::new();
    home.write("deep.zip", nested(4));
    assert_refused(&home.run("learn deep.zip"), &["deep.zip", "more than 3 levels", "Unpack it"]);
}

#[test]
fn a_dry_run_tells_of_each_file_and_stores_nothing() {
    let home = Home::new();
    home.write("chat.json", fixture("telegram_result.json"));
    home.write("letters.zip", fixture("letters.zip"));
    let told = home.succeed("learn chat.json letters.zip --sender Irmgard --dry-run");
    for part in [
        "chat.json: Telegram chat, by Irmgard Talbrück, 13 words\n    Bring mir bitte",
        "zwei.txt: text, 7 words\n    Ich hätte gern",
        "Would learn 26 words. Files: 3 new",
    ] {
        assert!(told.contains(part), "{part} not in {told}");
    }
    assert!(!home.path("profile").exists());
}
