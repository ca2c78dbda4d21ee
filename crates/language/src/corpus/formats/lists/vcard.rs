//! The names in a vCard file, of version 2.1, 3.0 or 4.0.

use encoding_rs::Encoding;
use mail_parser::decoders::quoted_printable::quoted_printable_decode;

use crate::corpus::encoding::decode_labelled;
use crate::corpus::formats::prose::has_word;

fn is_quoted_printable(line: &str) -> bool {
    let head = &line[..line.floor_char_boundary(200)];
    head.split(':').next().is_some_and(|it| it.to_ascii_uppercase().contains("QUOTED-PRINTABLE"))
}

/// A property goes on in a line that starts with a space, or after a quoted-printable `=`.
fn unfolded(cards: &str) -> Vec<String> {
    let mut properties: Vec<String> = Vec::new();
    for line in cards.split(['\r', '\n']).filter(|line| !line.is_empty()) {
        match (properties.last_mut(), line.strip_prefix([' ', '\t'])) {
            (Some(open), _)
                if open.ends_with('=') && is_quoted_printable(open) && !line.contains(':') =>
            {
                open.pop();
                open.push_str(line);
            }
            (Some(open), Some(rest)) => open.push_str(rest),
            _ => properties.push(line.to_owned()),
        }
    }
    properties
}

fn decoded(head: &str, value: &str) -> String {
    if !is_quoted_printable(head) {
        return value.to_owned();
    }
    let charset = head.split(';').find_map(|parameter| parameter.strip_prefix("CHARSET="));
    let bytes = quoted_printable_decode(value.trim_end_matches('=').as_bytes()).unwrap_or_default();
    decode_labelled(&bytes, charset.and_then(|it| Encoding::for_label(it.as_bytes()))).into_owned()
}

/// `N` lists the family name, the given name, further names, the title and what follows the name.
fn in_spoken_order(name: &str) -> String {
    let parts: Vec<&str> = name.split(';').collect();
    [3, 1, 2, 0, 4].map(|index| parts.get(index).copied().unwrap_or_default()).join(" ")
}

pub(in crate::corpus::formats) fn read(cards: &str) -> Vec<String> {
    let mut names = Vec::new();
    let [mut shown, mut parts, mut nickname] = <[String; 3]>::default();
    for property in unfolded(cards) {
        let Some((head, value)) = property.split_once(':') else { continue };
        let head = head.to_ascii_uppercase();
        // Apple puts a group before the name, as in `item1.FN`.
        match head.split(';').next().and_then(|name| name.rsplit('.').next()) {
            Some("FN") => shown = decoded(&head, value),
            Some("N") => parts = in_spoken_order(&decoded(&head, value)),
            Some("NICKNAME") => nickname = decoded(&head, value),
            Some("END") => {
                // A contact without a name shows its number or address.
                let is_name = |name: &String| has_word(name) && !name.contains('@');
                let [shown, parts, nickname] =
                    [&mut shown, &mut parts, &mut nickname].map(std::mem::take);
                let name = [shown, parts].into_iter().find(is_name);
                for name in name.into_iter().chain(Some(nickname).filter(is_name)) {
                    let name = name.replace("\\n", " ").replace('\\', "");
                    names.push(name.split_whitespace().collect::<Vec<_>>().join(" "));
                }
            }
            _ => {}
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_card_gives_its_name_and_nothing_else() {
        for (card, expected) in [
            ("FN:Dr. Ayla Öz\r\n türk\r\nNOTE:Hausärztin\r\nTEL:0171", "Dr. Ayla Öztürk"),
            ("N:Berg;Anna;;Dr.;\nFN:\nNICKNAME:Änni", "Dr. Anna Berg|Änni"),
            ("FN;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:J=FC=\nrgen", "Jürgen"),
            ("item1.fn:Berg\\, Emil\nPHOTO;ENCODING=b:QUJD\n REVG", "Berg, Emil"),
            ("FN:anna@example.org\nN:;;;;", ""),
        ] {
            assert_eq!(read(&format!("BEGIN:VCARD\n{card}\nEND:VCARD")).join("|"), expected);
        }
    }
}
