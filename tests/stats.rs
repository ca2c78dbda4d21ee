//! `stats` and `report` on stored statistics, whose figures are worked out on paper.
//!
//! Version 1:
//! 27 February: 30 typed, 15 selections and 5 corrections for 100 characters, and 2 phrases.
//! 2 March: 30 typed and 15 corrections for 40 characters, at a faster scan step.
//! 3 March: a training and a copy task.
//!
//! Version 2:
//! 1 April: 100 words, 20 spelled, 70 predicted and 10 stored; 90 of them in 18 utterances; 76
//! different ones in two samples; reactions of 400, 500 and 900 ms; a copy task of three pairs.

mod support;

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use support::home::Home;
use support::{assert_refused, stdout_of};

fn home() -> Home {
    home_with("tests/fixtures/statistics-v1")
}

fn home_with(fixture: &str) -> Home {
    let (home, fixture) = (Home::new(), Path::new(fixture));
    for file in walkdir::WalkDir::new(fixture).into_iter().flatten() {
        if let (Ok(name), Ok(content)) = (file.path().strip_prefix(fixture), fs::read(file.path()))
        {
            home.write(&format!("profile/{}", name.display()), content);
        }
    }
    home
}

fn json_of(home: &Home, arguments: &str) -> Value {
    serde_json::from_str(&home.succeed(arguments)).unwrap()
}

#[test]
fn stats_adds_the_days_up_and_leaves_the_copy_task_out() {
    let home = home();
    let all = json_of(&home, "stats --json");
    for (field, expected) in [
        ("typed", json!(60)),
        ("selections", json!(15)),
        ("corrections", json!(20)),
        ("ksr", json!(32.14)),
        ("perfect_ksr", json!(60.0)),
        ("words_per_minute", json!(4.0)),
        ("passed_over_percent", json!(30.0)),
        ("compound_ksr", json!(70.0)),
        ("other_words_ksr", json!(50.0)),
        ("switch_presses_per_character", json!(0.75)),
        ("dwell_selections_per_character", json!(null)),
        ("slots", json!([6, 3, 2, 1, 1, 1, 1])),
    ] {
        assert_eq!(all.get(field), Some(&expected), "{field}");
    }
    assert_eq!(json_of(&home, "stats --json --to 27.02.2026")["ksr"], 50.0);
    assert_eq!(json_of(&home, "stats --json --from 2026-02-28")["ksr"], -12.5);
    assert!(home.succeed("stats").lines().nth(1).unwrap().ends_with(" 32.1%"));
}

#[test]
fn with_nothing_typed_there_is_no_figure_and_no_file_is_made() {
    let home = Home::new();
    let stats = json_of(&home, "stats --json");
    assert_eq!([&stats["typed"], &stats["selections"]], [0, 0]);
    assert_eq!(stats.get("ksr"), Some(&Value::Null));
    assert!(home.succeed("report --language en").contains("No text was written"));
    assert!(!home.path("profile").exists());
}

#[test]
fn a_damaged_month_costs_only_itself_and_is_owned_up_to() {
    let home = home();
    home.write("profile/statistics/2026-03.log", b"\x00\xff nonsense");
    let output = home.run("stats --json");
    assert!(String::from_utf8_lossy(&output.stderr).contains("2026-03.log"));
    assert_eq!(serde_json::from_str::<Value>(&stdout_of(output)).unwrap()["ksr"], 50.0);
    let admits = |flags| home.succeed(&format!("report {flags}")).contains("nicht lesbar");
    assert_eq!([admits("--to 2026-03-31"), admits("--to 2026-02-28")], [true, false]);
}

#[test]
fn the_page_stands_alone_and_keeps_a_name_as_text() {
    let home = home();
    for (language, expected) in [
        (
            "de",
            ["27.02.2026 bis 31.03.2026", "32,1\u{a0}%", "1.000\u{a0}ms statt 1.200", "400.000"],
        ),
        (
            "en",
            ["27 Feb 2026 to 31 Mar 2026", "32.1%", "1,000\u{a0}ms instead of 1,200", "400,000"],
        ),
    ] {
        home.succeed(&format!(
            "report --to 2026-03-31 --language {language} --name <script> --output a.html"
        ));
        let page = fs::read_to_string(home.path("a.html")).unwrap();
        for part in expected.into_iter().chain(["&lt;script&gt;", "<polyline", "Baroni"]) {
            assert!(page.contains(part), "{part} is missing in {language}");
        }
        for part in ["<script", "src=", "href=", "url(", "NaN", "Rollator"] {
            assert!(!page.contains(part), "{part} is in the page");
        }
    }
}

#[test]
fn the_table_is_german_and_holds_no_formula() {
    let home = home();
    home.succeed("report --name =1+1;x --output a.CSV");
    let table = fs::read_to_string(home.path("a.CSV")).unwrap();
    let rows: Vec<&str> = table.split_terminator("\r\n").collect();
    assert!(rows[0].starts_with("\u{feff}Datum;Name;Gesparte Tastendrücke (%);"));
    assert!(rows[1].starts_with("27.02.2026;\"'=1+1;x\";50;60;4;30;70;50;0,5;0,75;;100;"));
    assert!(rows[2].starts_with("02.03.2026;\"'=1+1;x\";-12,5;;;;"));
    assert!(rows[3].ends_with(";Texte gelernt;;;;;;;"));
}

#[test]
fn json_has_days_marks_and_copy_tasks() {
    let report = json_of(&home(), "report --format json --language en --from 2026-03-01");
    assert_eq!(report["days"].as_array().unwrap().len(), 1);
    assert_eq!(report["marks"][1], json!({"date": "2026-03-03", "changes": ["Texts learned"]}));
    assert_eq!(report["settings"]["access"]["scan"]["step_ms"], 1000);
    let figures = |side: usize| {
        let condition = &report["copy_tasks"][0]["conditions"][side];
        ["words_per_minute", "ksr", "errors_percent"].map(|key| condition[key].as_f64().unwrap())
    };
    assert_eq!([figures(0), figures(1)], [[9.0, 60.0, 2.0], [4.8, -8.0, 0.0]]);
}

#[test]
fn learning_from_the_command_line_is_marked() {
    let home = Home::new();
    home.write("letter.txt", "Quirinella kommt.");
    home.succeed("learn letter.txt");
    assert!(home.succeed("report --format csv --language en").contains("Texts learned"));
}

#[test]
fn words_come_out_with_consent_only() {
    let home = home();
    let log = home.succeed("report --format lam");
    let (header, events) = log.split_once("\n09:00:00 CTL *[YY-MM-DD=26-03-02]*\n").unwrap();
    let events: Vec<&str> = events.lines().collect();
    assert!(
        header.contains(concat!("Wortflink ", env!("CARGO_PKG_VERSION")))
            && header.contains("privacy")
    );
    let expected = [r#"00 WPR "Mein ""#, r#"01 SPE "R""#, r#"02 WPR "Rollator ""#, r#"03 SPE """"#];
    assert_eq!(
        (events.len(), &events[..4]),
        (9, &expected.map(|end| format!("09:00:{end}")).each_ref().map(String::as_str)[..])
    );
    assert!(home.succeed("report --words").contains("Rollator"));

    fs::remove_file(home.path("profile/statistics/words/consent.log")).unwrap();
    for flags in ["--format lam", "--words", "--words --format json"] {
        assert_refused(&home.run(&format!("report {flags}")), &["profile", "not consented"]);
    }
}

#[test]
fn mistakes_get_their_cause_and_remedy() {
    let home = home();
    assert_refused(&home.run("stats --from 2026-03-02 --to 2026-03-01"), &["is after", "Swap"]);
    assert_refused(&home.run("report --output fehlt/a.html"), &["fehlt/a.html", "Choose"]);
    let file = Home::new();
    file.write("profile", "");
    assert_refused(&file.run("stats"), &["profile is a file"]);
}

#[test]
fn version_2_has_language_timing_sentences_and_a_log_that_gives_the_text() {
    let home = home_with("tests/fixtures/statistics-v2");
    let report = json_of(&home, "report --format json");
    for (field, expected) in [
        ("/total/mean_utterance_words", json!(5.0)),
        ("/total/words", json!(100)),
        ("/total/different_words_in_50", json!(38.0)),
        ("/total/spelled_words_percent", json!(20.0)),
        ("/total/predicted_words_percent", json!(70.0)),
        ("/total/phrase_words_percent", json!(10.0)),
        ("/timing/0/mean_reaction_ms", json!(600.0)),
        ("/timing/0/reaction_deviation_ms", json!(264.58)),
        ("/logged_words", json!({"total": 3, "different": 2})),
        ("/copy_tasks/0/conditions/1/access/method", json!("dwell")),
        // 6, 6 and 6 words a minute against 12, 10 and 15.
        ("/copy_tasks/0/compared/words_per_minute/interval", json!([0.08, 12.59])),
        ("/costliest", json!(null)),
        ("/incomplete", json!(false)),
    ] {
        assert_eq!(report.pointer(field), Some(&expected), "{field}");
    }
    let log = home.succeed("stats --format lam");
    assert!(log.contains("09:00:02 CTL *[REPLACE=1]*\n09:00:02 WPR \"Tee \"\n"), "{log}");
}

/// As Wortflink's own reader of PDF files finds it.
fn text_of_pdf(home: &Home, name: &str) -> String {
    aid::stats::read_lines(&[home.path(name)]).unwrap().0.concat().join(" ")
}

#[test]
fn the_pdf_has_both_periods_and_keeps_names_and_notes_as_text() {
    let home = home();
    let output = home.run(
        "stats --output a.pdf --from 2026-03-01 --to 2026-03-31 --before-from 2026-02-01 \
         --name Jürgen-Öztürk-Weiß --clinician Łucja)Tj(\\ --notes „Größer“<b>",
    );
    assert_eq!(String::from_utf8_lossy(&output.stderr), "", "the font has all that is printed");
    let text = text_of_pdf(&home, "a.pdf");
    for part in [
        "Jürgen-Öztürk-Weiß",
        "Łucja)Tj(\\",
        "„Größer“<b>",
        "01.02.2026 bis 28.02.2026",
        "−62,5",
        "Baroni",
        "Unterschrift und Stempel",
    ] {
        assert!(text.contains(part), "{part} is missing from {text}");
    }
    let output = home.run("report --output b.pdf --name Юлия");
    assert!(
        output.status.success() && String::from_utf8_lossy(&output.stderr).contains("font lacks")
    );
    assert_refused(
        &home.run("report --from 2026-03-01 --before-to 2026-03-01"),
        &["has to end before", "Choose"],
    );
}

#[test]
fn long_notes_run_on_over_pages_and_lose_nothing() {
    let home = home_with("tests/fixtures/statistics-v2");
    let output =
        home.run(&format!("report --output a.pdf --language en --notes {}", "Ж".repeat(9000)));
    assert!(String::from_utf8_lossy(&output.stderr).contains("font lacks Ж,"));
    assert_eq!(text_of_pdf(&home, "a.pdf").matches('Ж').count(), 9000);
}
