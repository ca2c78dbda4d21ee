//! Mail addresses, links and phone numbers. Each is one token, and is written as it is typed.

/// Without `www.` or a scheme, only these endings tell a link from a missing space.
const TOP_LEVEL_DOMAINS: [&str; 9] = ["de", "at", "ch", "eu", "com", "org", "net", "info", "io"];
const LINK_STARTS: [&str; 3] = ["www.", "http:", "https:"];
/// No name or host is looked for further than this, so that no text takes quadratic time.
const LONGEST_PART_BYTES: usize = 128;
const PHONE_DIGITS: std::ops::RangeInclusive<usize> = 7..=15;

/// The text before the caret, as the start of an address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenAddress<'a> {
    pub text: &'a str,
    /// Whether it can be nothing else: `anna@`, but not `anna.`, which may end a sentence.
    pub is_sure: bool,
}

fn leading(text: &str, is_part: impl Fn(char) -> bool) -> &str {
    let text = &text[..text.floor_char_boundary(LONGEST_PART_BYTES)];
    &text[..text.find(|c| !is_part(c)).unwrap_or(text.len())]
}

fn host(text: &str) -> &str {
    leading(text, |c| c.is_alphanumeric() || matches!(c, '.' | '-')).trim_end_matches(['.', '-'])
}

fn after_link_start(text: &str) -> Option<&str> {
    LINK_STARTS.iter().find_map(|start| {
        let (head, rest) = text.split_at_checked(start.len())?;
        head.eq_ignore_ascii_case(start).then_some(rest)
    })
}

fn mail_length(text: &str) -> Option<usize> {
    let name = leading(text, |c| c.is_alphanumeric() || matches!(c, '.' | '_' | '+' | '-'));
    let host = host(text[name.len()..].strip_prefix('@')?);
    (!host.is_empty() && !name.contains("..")).then_some(name.len() + 1 + host.len())
}

fn link_length(text: &str) -> Option<usize> {
    let is_link_char = |c: char| c.is_alphanumeric() || c == '/';
    if !after_link_start(text).is_some_and(|rest| rest.starts_with(is_link_char)) {
        let host = host(text);
        let (name, ending) = host.rsplit_once('.')?;
        if !TOP_LEVEL_DOMAINS.contains(&ending) || name.ends_with('.') {
            return None;
        } else if !text[host.len()..].starts_with('/') {
            return Some(host.len());
        }
    }
    let end = text.find(|c: char| c.is_whitespace() || "<>\"„“”«»".contains(c));
    let link = &text[..end.unwrap_or(text.len())];
    Some(link.trim_end_matches(|c| ".,;:!?…)]'’".contains(c)).len())
}

fn parts_digits(c: char) -> bool {
    matches!(c, ' ' | '\u{a0}' | '/' | '-' | '(' | ')')
}

fn starts_like_phone_number(text: &str) -> bool {
    text.starts_with(['+', '0']) || text.starts_with("(0")
}

fn phone_length(text: &str) -> Option<usize> {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut rest = text.strip_prefix(['+', '(']).unwrap_or(text);
    let first = leading(rest, is_digit);
    // Dates start with two digits, and the thousands of a large number with three zeros.
    if !text.starts_with('+') && (first.len() < 3 || first.starts_with("000")) {
        return None;
    }
    let (mut digits, mut length) = (0, 0);
    loop {
        let group = leading(rest, is_digit).len();
        let after = &rest[group..];
        let goes_on = after.starts_with(char::is_alphabetic)
            || after.strip_prefix(['.', ',', ':']).is_some_and(|next| next.starts_with(is_digit));
        if group == 0 || goes_on || digits + group > *PHONE_DIGITS.end() {
            break;
        }
        (digits, length) = (digits + group, text.len() - after.len());
        let gap = leading(after, parts_digits);
        // What follows a long last group and a space is another number.
        if gap.chars().count() > 3 || (digits > group && group > 5 && gap == " ") {
            break;
        }
        rest = &after[gap.len()..];
    }
    PHONE_DIGITS.contains(&digits).then_some(length)
}

/// The length in bytes of the address that the text starts with.
pub(super) fn address_length(text: &str) -> Option<usize> {
    let phone = || starts_like_phone_number(text).then(|| phone_length(text))?;
    if !text.starts_with(char::is_alphanumeric) {
        return phone();
    }
    // Nearly every word is told from an address by what follows it.
    let after_word = &text[leading(text, char::is_alphanumeric).len()..];
    let may_go_on = after_word.starts_with(['.', '_', '+', '-', '@', ':']);
    may_go_on.then(|| mail_length(text).or_else(|| link_length(text))).flatten().or_else(phone)
}

pub fn is_address(word: &str) -> bool {
    address_length(word) == Some(word.len())
}

pub fn is_phone_number(word: &str) -> bool {
    starts_like_phone_number(word) && phone_length(word) == Some(word.len())
}

/// Whether this is `www` or the like, which is no word.
pub fn is_link_start(word: &str) -> bool {
    let is_start = |start: &&str| start[..start.len() - 1].eq_ignore_ascii_case(word);
    LINK_STARTS.iter().any(is_start)
}

/// Whether the address starts so, in any case and however its digits are grouped.
pub fn address_starts_with(address: &str, start: &str) -> bool {
    let is_phone = is_phone_number(address);
    let plain = |text: &str| text.to_lowercase().replace(|c| is_phone && parts_digits(c), "");
    plain(address).starts_with(&plain(start))
}

/// What was typed of an address at the end of the text, if it is one.
pub fn open_address(text: &str) -> OpenAddress<'_> {
    let text = &text[text.floor_char_boundary(text.len().saturating_sub(2 * LONGEST_PART_BYTES))..];
    let run = text.rsplit(|c: char| c.is_whitespace() || "(<[\"„“«»".contains(c)).next();
    let run = run.unwrap_or_default();
    let has_inner_stop = run.match_indices('.').any(|(at, _)| {
        run[..at].ends_with(char::is_alphanumeric)
            && run[..at].contains(char::is_alphabetic)
            && run[at + 1..].starts_with(char::is_alphanumeric)
    });
    let is_closed = run.ends_with([',', ';', '!', ')', ']', '>']);
    let is_sure =
        !is_closed && (has_inner_stop || run.contains('@') || after_link_start(run).is_some());

    let numbers =
        text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '+' || parts_digits(c));
    let phone = (numbers.len()..text.len()).find(|&at| {
        text.get(at..).is_some_and(starts_like_phone_number)
            && !text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '.')
    });
    OpenAddress { text: phone.filter(|_| !is_sure).map_or(run, |at| &text[at..]), is_sure }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_ends_before_the_punctuation_of_its_sentence() {
        for (text, expected) in [
            ("anna.berg@web.de. Danke", "anna.berg@web.de"),
            ("a_b+c-d@t-online.de, oder", "a_b+c-d@t-online.de"),
            ("www.müller.de/a?b=1).", "www.müller.de/a?b=1"),
            ("HTTPS://example.org/ ist", "HTTPS://example.org/"),
            ("tagesschau.de/wetter!", "tagesschau.de/wetter"),
            ("0171 2345678 12 Uhr", "0171 2345678"),
            ("+49 (0)30 / 12 34 56-7.", "+49 (0)30 / 12 34 56-7"),
            ("(030) 123456 ab 8", "(030) 123456"),
            ("030 12 34 56 14:30", "030 12 34 56"),
            ("Danke.Ich", ""),
            ("ja...de", ""),
            ("www. Danke", ""),
            ("01/02/2026", ""),
            ("000 000 000", ""),
            ("0,5", ""),
            ("+5 Grad", ""),
        ] {
            assert_eq!(&text[..address_length(text).unwrap_or(0)], expected, "{text}");
        }
    }

    #[test]
    fn the_start_of_an_address_is_sure_once_no_sentence_goes_on_so() {
        for (text, start, is_sure) in [
            ("an anna", "anna", false),
            ("an anna.", "anna.", false),
            ("an (anna.be", "anna.be", true),
            ("an anna@web.", "anna@web.", true),
            ("an anna@web.de,", "anna@web.de,", false),
            ("Www.", "Www.", true),
            ("am 3.Ma", "3.Ma", false),
            ("Ruf 0171 23", "0171 23", false),
            ("Um 10 +49 ", "+49 ", false),
            ("Zimmer 204", "204", false),
        ] {
            assert_eq!(open_address(text), OpenAddress { text: start, is_sure }, "{text}");
        }
    }
}
