//! What mail programs add to the sender's text: footers, and stand-ins for pictures and links.

/// How a footer starts, and something else that it holds.
const FOOTERS: [(&str, &str); 12] = [
    ("von meinem ", " gesendet"),
    ("gesendet von ", "mein"),
    ("gesendet von ", " für "),
    ("gesendet mit ", "app"),
    ("diese nachricht wurde von meinem ", " gesendet"),
    ("sent from ", "my "),
    ("sent from ", " for "),
    ("get outlook ", "for "),
    ("outlook für ", "beziehen"),
    ("yahoo mail: ", ","),
    ("diese e-mail wurde ", " auf viren "),
    ("virenfrei", "www."),
];
/// Any other footer starts with one of these, speaks of sending, and names a product.
const STARTS: [&str; 9] =
    ["von", "gesendet", "versendet", "mit", "aus", "diese", "sent", "outlook", "hol"];
const SENDING: [&str; 6] = ["gesendet", "versendet", "sent", "herunterladen", "beziehen", "hol"];
const PRODUCTS: [&str; 24] = [
    "android",
    "aol",
    "app",
    "blackberry",
    "bluemail",
    "freenet",
    "galaxy",
    "gmail",
    "gmx",
    "huawei",
    "ios",
    "ipad",
    "iphone",
    "k-9",
    "mobile",
    "outlook",
    "proton",
    "protonmail",
    "samsung",
    "smartphone",
    "telekom",
    "windows",
    "xperia",
    "yahoo",
];
/// How a footer starts that was run together with the text before it.
const RUN_ON_FOOTERS: [&str; 6] = [
    "Von meinem",
    "Von Samsung",
    "Gesendet von",
    "Gesendet mit",
    "Diese Nachricht wurde",
    "Sent from",
];
const STAND_INS: [(&str, char); 13] = [
    ("[cid:", ']'),
    ("[image:", ']'),
    ("[Bild:", ']'),
    ("[Ein Bild, das", ']'),
    ("[A picture containing", ']'),
    ("[Inline", ']'),
    ("[http", ']'),
    ("[mailto:", ']'),
    ("<http", '>'),
    ("<mailto:", '>'),
    ("<tel:", '>'),
    ("<image0", '>'),
    ("<IMG_", '>'),
];
const LONGEST_STAND_IN: usize = 2000;
const LONGEST_FOOTER: usize = 200;

/// The line is in lower case.
pub(super) fn is_footer(line: &str) -> bool {
    if line.len() > LONGEST_FOOTER || line.split(' ').count() > 14 {
        return false;
    }
    let words: Vec<&str> = line.split(|c: char| !c.is_alphanumeric()).collect();
    let has_any = |names: &[&str]| words.iter().any(|word| names.contains(word));
    let is_personal = has_any(&["ich", "dir", "du", "wir", "habe", "hat"]) && words[0] != "hol";
    let names_product = has_any(&PRODUCTS) || line.contains("k-9") || line.contains("web.de");
    !is_personal
        && (FOOTERS.iter().any(|(start, part)| line.starts_with(start) && line.contains(part))
            || (STARTS.contains(&words[0]) && has_any(&SENDING) && names_product))
}

pub(super) fn without_footer(line: &str) -> &str {
    let starts = RUN_ON_FOOTERS.iter().filter_map(|start| line.rfind(start));
    let footer = starts.filter(|&at| is_footer(&line[at..].trim().to_lowercase())).min();
    &line[..footer.unwrap_or(line.len())]
}

/// A stand-in may run over several lines.
pub(super) fn without_stand_ins(text: &str) -> String {
    let (mut kept, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['[', '<']) {
        kept += &rest[..at];
        rest = &rest[at..];
        let known = STAND_INS.iter().find(|(start, _)| rest.starts_with(start));
        let near = &rest[..rest.floor_char_boundary(LONGEST_STAND_IN)];
        let length = known.and_then(|(_, end)| near.find(*end));
        if length.is_none() {
            kept += &rest[..1];
        }
        rest = &rest[length.unwrap_or(0) + 1..];
    }
    kept + rest
}
