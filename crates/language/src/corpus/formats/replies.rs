//! Tells what the sender of a mail wrote from quotations and signatures.

/// Between dashes or before a colon, these introduce someone else's mail.
const FOREIGN_MAIL: [&str; 10] = [
    "ursprüngliche nachricht",
    "original-nachricht",
    "originalnachricht",
    "original nachricht",
    "original message",
    "weitergeleitete nachricht",
    "forwarded message",
    "anfang der weitergeleiteten nachricht",
    "begin forwarded message",
    "ursprüngliche mitteilung",
];
const QUOTED_HEADERS: [&str; 10] =
    ["von", "from", "gesendet", "sent", "datum", "date", "an", "to", "betreff", "subject"];
/// How the lines start that phones and apps put under a mail, and a word that they hold.
const ADVERTISEMENTS: [(&str, &str); 8] = [
    ("von meinem ", " gesendet"),
    ("gesendet von ", "mein"),
    ("gesendet von ", " für "),
    ("gesendet mit ", "app"),
    ("diese nachricht wurde von meinem ", " gesendet"),
    ("sent from ", "my "),
    ("sent from ", " for "),
    ("get outlook ", "for "),
];

fn is_quoted(line: &str) -> bool {
    line.starts_with('>')
}

/// `Am 3. März 2025 um 10:00 schrieb Emil:`. The time, year or address tells it from a letter
/// that reports what someone wrote.
fn is_attribution(line: &str, is_before_quote: bool) -> bool {
    let has_verb =
        line.split([' ', ':']).any(|word| matches!(word, "schrieb" | "geschrieben" | "wrote"));
    let is_exact = line.contains('@') || line.matches(|c: char| c.is_ascii_digit()).count() >= 6;
    line.ends_with(':') && has_verb && (is_exact || is_before_quote)
}

/// How many of the lines introduce a quotation: a long name wraps into a second one.
fn attribution_length(lines: &[String]) -> Option<usize> {
    let may_wrap =
        lines[0].starts_with("am ") || lines[0].starts_with("on ") || lines[0].contains('@');
    let may_wrap = may_wrap
        && lines[0].contains(|c: char| c.is_ascii_digit())
        && !lines[0].ends_with(['.', '!', '?']);
    let longest =
        if may_wrap && lines.get(1).is_some_and(|next| !next.starts_with("am ")) { 2 } else { 1 };
    (1..=longest)
        .find(|&length| is_attribution(&lines[..length].join(" "), quote_follows(&lines[length..])))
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

fn is_advertisement(line: &str) -> bool {
    line.split(' ').count() <= 14
        && ADVERTISEMENTS.iter().any(|(start, part)| line.starts_with(start) && line.contains(part))
}

/// The sender's lines, with an empty one for each that is left out between them.
pub(super) fn own_lines(lines: &[String]) -> Vec<String> {
    let folded: Vec<String> = lines.iter().map(|line| line.trim().to_lowercase()).collect();
    let (mut own, mut position) = (Vec::new(), 0);
    while position < lines.len() && !ends_own_text(&folded[position..]) {
        let line = &folded[position];
        let is_rule = line.chars().all(|c| "_-=*".contains(c));
        if is_quoted(line) || is_rule || is_advertisement(line) {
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
        ] {
            check(&format!("Ja, gern.\n{rest}"), "Ja, gern.");
        }
        check("Emil schrieb:\n> Tee?\nJa.\n> Kuchen?\nNein.", "Ja.\nNein.");
    }

    #[test]
    fn what_only_looks_like_it_stays() {
        for mail in [
            "Am Montag schrieb mir der Arzt:\nAlles ist gut.",
            "Von: 10 Uhr\nBis: 12 Uhr",
            "Von meinem Fenster sehe ich den See.",
            "Am 3. Mai kommt Emil.\nEr bleibt -- hoffentlich -- lange.",
        ] {
            check(mail, mail);
        }
    }
}
