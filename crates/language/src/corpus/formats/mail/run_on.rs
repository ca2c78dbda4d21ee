//! Finds where someone else's mail starts within a line. Apps that make their plain text from
//! HTML run the reply, the headers and the quotation together.

use crate::corpus::formats::prose::has_shape;

/// Between dashes or before a colon, these introduce someone else's mail.
pub(super) const FOREIGN_MAIL: [&str; 16] = [
    "anfang der weitergeleiteten e-mail",
    "weitergeleitete e-mail",
    "weitergeleitete mitteilung",
    "umgeleitete nachricht",
    "original-mail",
    "reply message",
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
pub(super) const VERBS: [&str; 3] = ["schrieb", "geschrieben", "wrote"];
const LONGEST_ATTRIBUTION: usize = 300;

/// A time and a date in figures, in a line that does not tell of the sender.
pub(super) fn is_stamped(line: &str) -> bool {
    has_shape(line, "0:00")
        && line.matches(|c: char| c.is_ascii_digit()).count() >= 8
        && !line.split(' ').any(|word| matches!(word, "ich" | "mir" | "dir" | "uns" | "wir"))
}

/// As in `Danke.---- Original message ----From:`.
fn find_title(line: &str) -> Option<usize> {
    let line = line.to_ascii_lowercase();
    let titles = FOREIGN_MAIL.iter().chain(&["nachricht von ", "message from "]);
    let found = titles.flat_map(|title| line.match_indices(title)).filter_map(|(at, _)| {
        let before = line[..at].trim_end();
        before.ends_with("--").then(|| before.trim_end_matches('-').len())
    });
    found.min()
}

fn find_headers(line: &str) -> Option<usize> {
    let find = |name: &str| line.find(name);
    let names = [
        "Von:",
        "From:",
        "Gesendet:",
        "Sent:",
        "Datum:",
        "Date:",
        "An:",
        "To:",
        "Betreff:",
        "Subject:",
    ];
    let found: Vec<usize> = names.into_iter().filter_map(find).collect();
    let is_mail =
        find("Von:").or(find("From:")).and(find("Betreff:").or(find("Subject:"))).is_some();
    found.iter().copied().min().filter(|_| is_mail && found.len() >= 3)
}

/// An attribution that shares its line with the quotation, or with the reply.
fn find_attribution(line: &str) -> Option<usize> {
    let verbs = VERBS.iter().flat_map(|verb| line.match_indices(verb).take(16));
    let starts = verbs.filter_map(|(verb, _)| {
        let from = line.ceil_char_boundary(verb.saturating_sub(LONGEST_ATTRIBUTION));
        let near = &line[verb..line.floor_char_boundary(verb + LONGEST_ATTRIBUTION)];
        let mut colons = near.match_indices(':').map(|(at, _)| verb + at + 1);
        let end = colons.find(|&end| !line[end..].starts_with(|c: char| c.is_ascii_digit()))?;
        let opening = ["Am ", "On "].iter().filter_map(|word| line[from..verb].rfind(word)).max();
        // Gmail on Android starts with the name.
        let starts_with_name = from == 0 && line[..verb].ends_with("> ");
        let start = opening.map(|at| from + at).or(starts_with_name.then_some(0))?;
        let attribution = &line[start..end];
        let is_exact =
            is_stamped(attribution) || (attribution.contains('@') && attribution.contains('<'));
        (is_exact && (start > 0 || !line[end..].trim().is_empty())).then_some(start)
    });
    starts.min()
}

pub(super) fn find_foreign_mail(line: &str) -> Option<usize> {
    [find_title(line), find_headers(line), find_attribution(line)].into_iter().flatten().min()
}
