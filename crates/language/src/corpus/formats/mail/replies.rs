//! Tells what the sender of a mail wrote from quotations and signatures.

use super::inserts::{is_footer, without_footer, without_stand_ins};
use super::run_on::{FOREIGN_MAIL, VERBS, find_foreign_mail, is_stamped};
use crate::corpus::formats::chat::stamps::is_copied;
use crate::corpus::formats::plainly_spelled;

const QUOTED_HEADERS: [&str; 10] =
    ["von", "from", "gesendet", "sent", "datum", "date", "an", "to", "betreff", "subject"];

fn is_quoted(line: &str) -> bool {
    line.starts_with('>')
}

fn has_verb(line: &str) -> bool {
    line.split([' ', ':', ',']).any(|word| VERBS.contains(&word))
}

/// `Am 3. März 2025 um 10:00 schrieb Emil:`. The time, year or address tells it from a letter
/// that reports what someone wrote.
fn is_attribution(line: &str, is_before_quote: bool) -> bool {
    let cites = line.starts_with("zitat von ") || line.starts_with("quoting ");
    let has_figures = line.matches(|c: char| c.is_ascii_digit()).count() >= 6;
    let is_exact = line.contains('@') || (has_figures && !cites);
    line.ends_with(':') && (has_verb(line) || cites) && (is_exact || is_before_quote)
}

/// How many of the lines introduce a quotation: a long name or date wraps into further ones.
fn attribution_length(lines: &[String]) -> Option<usize> {
    let first = &lines[0];
    let is_dated = (first.starts_with("am ") || first.starts_with("on "))
        && first.contains(|c: char| c.is_ascii_digit());
    let is_open = !first.ends_with(['.', '!', '?']);
    let names_writer = first.contains('@') && (has_verb(first) || first.ends_with('>'));
    let may_wrap = names_writer
        || first.starts_with("zitat von ")
        || (is_open && (is_dated || (first.contains('@') && first.contains(char::is_numeric))))
        || (is_dated && is_stamped(first));
    let goes_on = |next: &&String| may_wrap && !next.is_empty() && !next.starts_with("am ");
    let longest = 1 + lines[1..].iter().take(2).take_while(goes_on).count();
    // The apps of GMX and WEB.DE write no colon.
    let is_bare = is_dated && is_open && is_stamped(first) && has_verb(first) && first.len() < 120;
    (1..=longest)
        .find(|&length| is_attribution(&lines[..length].join(" "), quote_follows(&lines[length..])))
        .or(is_bare.then_some(1))
}

fn quote_follows(lines: &[String]) -> bool {
    lines.iter().take(4).find(|line| !line.is_empty()).is_some_and(|line| is_quoted(line))
}

/// Outlook and web mailers quote without marks, under a copy of the headers.
fn starts_quoted_headers(lines: &[String]) -> bool {
    fn header(line: &str) -> Option<&str> {
        let name = line.split_once(':')?.0.trim_matches('*');
        QUOTED_HEADERS.contains(&name).then_some(name)
    }
    let names = || lines.iter().take(6).filter_map(|line| header(line));
    header(&lines[0]).is_some()
        && names().count() >= 3
        && names().any(|name| matches!(name, "von" | "from"))
}

fn ends_own_text(lines: &[String]) -> bool {
    let title = lines[0].trim_matches(['-', '_', ' ', ':']);
    lines[0] == "--"
        || (title != lines[0] && FOREIGN_MAIL.contains(&title))
        || starts_quoted_headers(lines)
}

/// The lines without what programs put into them, up to a mail that starts within one.
fn cleared(lines: &[String]) -> Vec<String> {
    let mut cleared = Vec::new();
    for line in without_stand_ins(&plainly_spelled(&lines.join("\n"))).split('\n') {
        let bare = line.trim_start();
        let foreign = find_foreign_mail(bare).filter(|_| !is_quoted(bare));
        let end = foreign.map_or(line.len(), |at| line.len() - bare.len() + at);
        cleared.push(without_footer(&line[..end]).to_owned());
        if foreign.is_some() {
            break;
        }
    }
    cleared
}

/// Whether someone else's mail surely starts in these lines. A letter may have headers too, but
/// none that says when it was sent.
pub(super) fn quotes_mail(lines: &[&str]) -> bool {
    let folded: Vec<String> = lines.iter().map(|line| line.trim().to_lowercase()).collect();
    (0..lines.len()).any(|at| {
        let is_sent = |line: &String| line.starts_with("gesendet:") || line.starts_with("sent:");
        find_foreign_mail(lines[at]).is_some()
            || (folded[at].contains('@') && is_attribution(&folded[at], false))
            || (starts_quoted_headers(&folded[at..]) && folded[at..].iter().take(6).any(is_sent))
    })
}

/// The sender's lines, with an empty one for each that is left out between them.
pub(super) fn own_lines(lines: &[String]) -> Vec<String> {
    let lines = cleared(lines);
    let folded: Vec<String> = lines.iter().map(|line| line.trim().to_lowercase()).collect();
    let (mut own, mut position) = (Vec::new(), 0);
    while position < lines.len() && !ends_own_text(&folded[position..]) {
        let line = &folded[position];
        let is_rule = line.chars().all(|c| "_-=*".contains(c));
        if is_quoted(line) || is_rule || is_footer(line) || is_copied(line) {
            own.push(String::new());
        } else if let Some(length) = attribution_length(&folded[position..]) {
            position += length - 1;
            if !quote_follows(&folded[position + 1..]) {
                break;
            }
        } else {
            own.push(lines[position].clone());
        }
        position += 1;
    }
    own
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(mail: &str, expected: &str) {
        let mut own = own_lines(&mail.lines().map(str::to_owned).collect::<Vec<_>>());
        own.retain(|line| !line.is_empty());
        assert_eq!(own.join("\n"), expected, "{mail}");
    }

    #[test]
    fn what_others_wrote_is_left_out() {
        for rest in [
            "-- \nAnna Berg, Lindenweg 3",
            "Von meinem iPhone gesendet",
            "Am 03.03.25 um 10:00 schrieb Emil:\n\n> Tee?",
            "Am 03.03.25 um 10:00 schrieb Emil:\nTee?",
            "Am Mo., 3. März 2025 um 10:00 Uhr schrieb Emil Berg <\nemil@example.org>:\n> Tee?",
            "On Mon, Mar 3, 2025 at 10:00 AM Emil <emil@example.org>\nwrote:\n> Tee?",
            "Emil schrieb:\n> Tee?",
            "-----Ursprüngliche Nachricht-----\nTee?",
            "---------- Forwarded message ---------\nTee?",
            "________\nVon: Emil\nGesendet: Montag\nAn: Anna\n\nTee?",
            "Gesendet: Montag\nVon: Emil\nAn: Anna\nTee?",
            "Am 03.03.25 um 10:00 schrieb Emil Berg\n\nTee?",
            "Emil <emil@example.org> schrieb am Mo., 3.\nMärz 2025,\n10:00:\n\n> Tee?",
            "Emil <emil@example.org> hat am 03.03.2025 10:00 CET geschrieben:\n\nTee?",
            "Emil <emil@example.org> schrieb am Mo., 3. März 2025, 10:00: Tee?",
            "----- Nachricht von Emil <emil@example.org> ---------\nTee?",
            "Gesendet von Outlook für Android<https://aka.ms/AAb9ysg>",
            "Mit der GMX\u{a0}Mail App gesendet",
            "-- Urspru\u{308}ngliche\u{a0}Nachricht --\nTee?",
            "Von Samsung-Tablet gesendet.",
            "[Ein Bild, das Text enthält.\n\nAutomatisch generierte Beschreibung]",
            "[3.3., 10:00] Emil: Tee?",
        ] {
            check(&format!("Ja, gern.\n{rest}"), "Ja, gern.");
        }
        for rest in [
            "Von meinem/meiner Galaxy gesendet-------- Ursprüngliche Nachricht --------Von: Emil",
            "Am Montag, 3. März 2025 um 10:00:11 MEZ hat Emil Folgendes geschrieben: Tee?",
            "Gesendet: Montag Von: Emil An: Anna Betreff: Tee",
        ] {
            check(&format!("Ja, gern.{rest}\nKuchen?"), "Ja, gern.");
        }
        check("Emil schrieb:\n> Tee?\nJa.\n> Kuchen?\nNein.", "Ja.\nNein.");
    }

    #[test]
    fn what_only_looks_like_it_stays() {
        for mail in [
            "Am Montag schrieb mir der Arzt:\nAlles ist gut.",
            "Am 03.03.2025 um 10:00 schrieb mir der Arzt: Alles ist gut.",
            "Von meinem Handy habe ich dir Bilder gesendet.",
            "Zitat von Goethe:\nMehr Licht!",
            "Von: 10 Uhr\nBis: 12 Uhr",
            "Von meinem Fenster sehe ich den See.",
            "Am 3. Mai kommt Emil.\nEr bleibt -- hoffentlich -- lange.",
        ] {
            check(mail, mail);
        }
    }
}
