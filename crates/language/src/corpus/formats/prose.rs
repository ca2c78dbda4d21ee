//! Tells running text and lists of words from code, logs, numbers and other data.

use crate::corpus::ReadError;
use crate::text::{is_address, starts_upper};

const LOG_LEVELS: [&str; 9] =
    ["TRACE", "DEBUG", "INFO", "NOTICE", "WARN", "WARNING", "ERROR", "FATAL", "CRITICAL"];
const CODE_STARTS: [&str; 29] = [
    "#if",
    "#endif",
    "# define ",
    "extern ",
    "typedef ",
    "#include",
    "#define",
    "#!/",
    "//",
    "/*",
    "<?php",
    "import ",
    "def ",
    "fn ",
    "func ",
    "function ",
    "const ",
    "var ",
    "let ",
    "return ",
    "package ",
    "echo ",
    "@echo",
    "export ",
    "sudo ",
    "SELECT ",
    "INSERT INTO ",
    "CREATE TABLE ",
    "Dim ",
];
const CODE_LINES: [&str; 10] =
    ["else:", "try:", "fi", "done", "end", "End Sub", "]", "],", ")", "*/"];
/// Fewer tokens than this say too little about a text.
const FEWEST_TOKENS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Word,
    Number,
    /// An identifier, a path, a key or a run of signs and letters.
    Technical,
}

/// None for punctuation and emoji.
fn kind_of(token: &str) -> Option<Token> {
    let core = token.trim_matches(|c: char| !c.is_alphanumeric());
    let (letters, digits) =
        (core.matches(char::is_alphabetic).count(), core.matches(char::is_numeric).count());
    let pairs = || core.chars().zip(core.chars().skip(1));
    let humps = pairs().filter(|(a, b)| a.is_lowercase() && b.is_uppercase()).count();
    let switches = pairs().filter(|(a, b)| a.is_numeric() && b.is_alphabetic()).count();
    let has_signs = core.contains(|c| "_={}[]<>\\|$#%^~\"".contains(c));
    Some(if core.is_empty() {
        return None;
    } else if letters == 0 || (digits > letters && switches <= 1) {
        Token::Number
    } else if has_signs || humps > 1 || switches > 1 || core.matches('/').count() > 2 {
        if is_address(core) && core.contains('@') { Token::Word } else { Token::Technical }
    } else {
        Token::Word
    })
}

fn tokens(text: &str) -> impl Iterator<Item = Token> {
    text.split(|c: char| c.is_whitespace() || c == ';').filter_map(kind_of)
}

pub(super) fn has_word(text: &str) -> bool {
    tokens(text).any(|token| token == Token::Word)
}

/// Whether the text holds this shape, in which `0` stands for any digit.
pub(super) fn has_shape(text: &str, shape: &str) -> bool {
    let fits = |(byte, wanted): (&u8, u8)| match wanted {
        b'0' => byte.is_ascii_digit(),
        _ => *byte == wanted,
    };
    text.as_bytes().windows(shape.len()).any(|part| part.iter().zip(shape.bytes()).all(fits))
}

pub(super) fn has_log_level(text: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric()).any(|word| LOG_LEVELS.contains(&word))
}

/// A diary has times too, but no seconds.
fn is_log(line: &str) -> bool {
    let start = &line[..line.floor_char_boundary(60)];
    has_shape(start, "0:00:00")
        || (has_log_level(start)
            && start.contains(|c: char| c.is_ascii_digit() || "[:".contains(c)))
}

fn is_identifier(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_.$-\"[]".contains(c))
}

fn is_code(line: &str) -> bool {
    let is_sentence = line.ends_with(['.', '!', '?']);
    // A list may explain its words, as in `Oma = Helga`.
    let assigns = line.split_once('=').is_some_and(|(name, value)| {
        let is_tight = !name.ends_with(' ') && !value.starts_with([')', '(']);
        is_identifier(name.trim_end_matches([' ', '+', ':']))
            && (is_tight || !name.starts_with(char::is_uppercase) || name.contains('_'))
    });
    let sets = line.trim_start_matches("- ").split_once(':').is_some_and(|(name, value)| {
        let is_plain = value.is_empty()
            || (value.starts_with(' ')
                && !value.trim().contains(' ')
                && !starts_upper(value.trim()));
        is_identifier(name)
            && (name.starts_with('"') || (is_plain && !name.starts_with(char::is_uppercase)))
    });
    let calls = line.split_once('(').is_some_and(|(before, _)| {
        let name = before.rsplit(' ').next().unwrap_or_default();
        is_identifier(name) && (!name.starts_with(char::is_uppercase) || name.contains('.'))
    });
    let is_statement =
        line.ends_with(';') && (line.contains(['=', '(', '_']) || sets || line.contains("::"));
    let is_block = line.ends_with(':')
        && ["if ", "for ", "class ", "while ", "with ", "elif "]
            .iter()
            .any(|it| line.starts_with(it));
    let is_section =
        line.strip_prefix('[').and_then(|it| it.strip_suffix(']')).is_some_and(is_identifier);
    let is_tag = line.starts_with('<') && line.ends_with('>') && line.contains(['/', '=']);
    let is_command = line.starts_with('\\') && line.contains('{');
    !is_sentence
        && (line.trim_end_matches([';', ',', ')']).ends_with(['{', '}'])
            || (calls && line.trim_end_matches([':', ';', ',']).ends_with(')'))
            || (line.starts_with("from ") && line.contains(" import "))
            || CODE_STARTS.iter().any(|start| line.starts_with(start))
            || CODE_LINES.contains(&line)
            || assigns
            || sets
            || is_statement
            || is_block
            || is_section
            || is_tag
            || is_command)
}

/// Whether `marked` makes up at least one in `one_in` of the lines that are not empty.
fn abounds(lines: &[&str], one_in: usize, marked: fn(&str) -> bool) -> bool {
    let lines = || lines.iter().map(|line| line.trim()).filter(|line| !line.is_empty());
    let (all, marked) = (lines().count(), lines().filter(|line| marked(line)).count());
    marked * one_in >= all && marked >= all.clamp(1, if all < 9 { 2 } else { 3 })
}

/// Looks at the shape of the lines, and so comes before the search for a table.
pub(super) fn refuse_code(lines: &[&str]) -> Result<(), ReadError> {
    let is_script = lines.first().is_some_and(|line| line.starts_with("#!/"));
    // What may be a comment counts for neither side.
    let is_comment =
        |line: &str| line.trim_start().starts_with(['#', '*', ';']) && !is_code(line.trim());
    let lines: &[&str] =
        &lines.iter().copied().filter(|line| !is_comment(line)).collect::<Vec<_>>();
    // A letter may have some lines that look like code, but its length lies in prose.
    let bytes = |is_counted: fn(&str) -> bool| -> usize {
        lines.iter().map(|line| line.trim()).filter(|line| is_counted(line)).map(str::len).sum()
    };
    if is_script || (abounds(lines, 3, is_code) && bytes(is_code) * 4 >= bytes(|_| true)) {
        Err(ReadError::Code)
    } else {
        Ok(())
    }
}

pub(super) fn refuse_data(lines: &[&str]) -> Result<(), ReadError> {
    let all: Vec<Token> = lines.iter().flat_map(|line| tokens(line)).collect();
    let [words, numbers, technical] = [Token::Word, Token::Number, Token::Technical]
        .map(|kind| all.iter().filter(|token| **token == kind).count());
    // Subtitles have a few lines of text under each time.
    if abounds(lines, 3, is_log) || abounds(lines, 6, |line| has_shape(line, "0 --> 00:")) {
        Err(ReadError::Log)
    } else if technical > words && technical >= numbers {
        Err(ReadError::Data)
    } else if all.len() >= FEWEST_TOKENS && words * 10 < all.len() * 3 {
        Err(ReadError::Numbers)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judged(text: &str) -> String {
        let lines: Vec<&str> = text.lines().collect();
        format!("{:?}", refuse_code(&lines).and_then(|()| refuse_data(&lines)))
    }

    #[test]
    fn what_no_person_would_say_is_refused_by_its_kind() {
        for (text, kind) in [
            (
                "import os\n\ndef main():\n    # Alle Dateien zeigen\n    print(os.listdir())",
                "Code",
            ),
            (
                "# Die Breite des Fensters\n# in Punkten\n# und seine Farbe\nbreite=800\n# Ende\nfarbe=rot",
                "Code",
            ),
            ("body {\n  color: red;\n}", "Code"),
            ("[Anzeige]\nBreite=800\nName=Fenster", "Code"),
            ("server:\n  host: localhost\n  port: 80", "Code"),
            ("#!/bin/sh\necho Hallo\ncp a b", "Code"),
            ("2025-02-14 10:10:07 Dienst gestartet\n2025-02-14 10:10:09 Dienst beendet", "Log"),
            ("[INFO] Dienst gestartet\n[WARN] Platte voll", "Log"),
            (
                "1\n00:00:01,000 --> 00:00:02,000\nHallo\n\n2\n00:00:03,000 --> 00:00:04,000\nJa",
                "Log",
            ),
            ("Datum Puls\n14.02. 120 80 72\n15.02. 130 85 70", "Numbers"),
            ("TWFuIGlzdCBuaWNodCBhbGxlaW4gaGllcg\nQnJpbmcgbWlyIGJpdHRlIGRpZQ", "Data"),
        ] {
            assert_eq!(judged(text), format!("Err({kind})"), "{text}");
        }
    }

    #[test]
    fn notes_lists_and_diaries_are_text() {
        for text in [
            "Hallo",
            "morgens: Madopar\nmittags: Ramipril\nabends: Baclofen",
            "Ramipril 5 mg 1-0-0\nASS 100 mg 0-1-0\nL-Thyroxin 50 µg 1-0-0",
            "03.03.25, 10:15 - Der Arzt war da.\n04.03.25, 9:00 - Gut geschlafen.",
            "Oma = Helga\nOpa = Kurt\nMausi = Anna",
            "hi :)\nkommst du heute ;)\nja (vielleicht)\nok",
            "Anna Berg\nLindenweg 3\n12345 Au\nTel. 0171 1234567\nanna_berg@example.org",
            "Zutaten:\n200 g Mehl\n3 Eier\n1/2 l Milch",
            "Der Mond ist aufgegangen;\ndie Sternlein prangen;\nder Wald steht schwarz;",
            "Liebe Mitarbeiter(innen)\nINFO für alle",
        ] {
            assert_eq!(judged(text), "Ok(())", "{text}");
        }
    }
}
