//! Words and utterances.

use super::*;

#[test]
fn words_are_counted_by_how_they_were_written_and_utterances_by_their_sentences() {
    let mut rig = Rig::new(&["möchte", "Apfel_"]);
    // `Ich möchte Apfelmus. Ja. Bis bald !`, then `Hallo du` with a pasted first word.
    rig.play("ich m12mus. ja.§⏎¶ du⏎");
    rig.recorder.phrase_said(rig.now, "Bitte umlagern.");
    let (history, profile) = rig.close();
    let counts = history.total(Period::ALL);
    assert_eq!([counts.spelled_words, counts.predicted_words, counts.phrase_words], [3, 2, 4]);
    // Three utterances of 3, 1 and 1 words; 3, 2 and 4 of nine words.
    let values = figures::LANGUAGE.each_ref().map(|figure| value(figure, &counts));
    assert_eq!(values, [Some(1.67), Some(9.0), None, Some(33.33), Some(22.22), Some(44.44)]);
    assert!(!all_text(profile.path()).contains("pfel"));
}

#[test]
fn different_words_are_counted_in_samples_of_fifty_across_messages() {
    // The first 50 words have 2 different ones, the next 50 have 3, and the last is in no sample.
    let script = "ja ja nein ja nein⏎".repeat(10) + &"a b c a b⏎".repeat(10) + "x⏎";
    let counts = counted(&[], &script);
    assert_eq!([counts.words, counts.samples, counts.sample_different_words], [101, 2, 5]);
}

#[test]
fn with_consent_the_different_words_of_a_period_are_exact() {
    let mut rig = Rig::new(&[]);
    rig.play("vorher⏎").consent();
    rig.play("ja, ja. nein⏎doch ja⏎").settle();
    let (logged, _) = LoggedWords::read(&WordLog::of(rig.profile.path()), Period::ALL);
    assert_eq!([logged.total, logged.different], [5, 3]);
}
