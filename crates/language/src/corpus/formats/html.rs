//! The text that a web page or an HTML mail shows.

use std::borrow::Cow;

use encoding_rs::Encoding;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::contains;
use super::paragraphs::Paragraphs;
use crate::corpus::encoding::decode_labelled;

const LEFT_OUT: &str = "del iframe nav noscript rt script select style svg template title xml";
const LINE_ENDS: &str = "address article aside blockquote body br button caption center dd div dl dt figcaption \
    footer form h1 h2 h3 h4 h5 h6 header hr legend li main ol p pre section summary table td th tr ul";
/// The classes and ids with which mail programs mark what the sender did not write.
const MAIL_EXTRAS: &str = "gmail_quote gmail_signature moz-cite-prefix moz-forward-container moz-signature \
    ms-outlook-mobile-signature protonmail_quote protonmail_signature_block Signature yahoo_quoted \
    composer_signature ymail_android_signature";
/// A page declares its encoding within this many bytes.
const HEAD_BYTES: usize = 4096;

fn is_among(names: &str, name: &[u8]) -> bool {
    names.split(' ').any(|known| known.as_bytes() == name)
}

fn head(bytes: &[u8]) -> Vec<u8> {
    bytes[..bytes.len().min(HEAD_BYTES)].to_ascii_lowercase()
}

pub(super) fn is_html(start: &[u8], is_named_so: bool) -> bool {
    let head = head(start);
    let has_any = |tags: &[&str]| tags.iter().any(|tag| contains(&head, tag.as_bytes()));
    let is_page =
        head.starts_with(b"<") && has_any(&["<!doctype html", "<html", "<body", "</p>", "</div>"]);
    is_page || (is_named_so && (head.starts_with(b"<") || has_any(&["</", "<br", "<p>", "uml;"])))
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = head(bytes);
    let head = String::from_utf8_lossy(&head);
    let (_, rest) = head.split_once("charset=").or_else(|| head.split_once("encoding="))?;
    let label =
        rest.trim_start_matches(['"', '\'']).split(['"', '\'', '>', ' ', ';', '/']).next()?;
    Encoding::for_label(label.as_bytes())
}

fn is_mail_extra(tag: &StartTag<()>) -> bool {
    let marks = tag.attributes.iter().filter(|(name, _)| is_among("class id", name));
    let mut marks = marks.flat_map(|(_, value)| value.split(|&byte| byte == b' '));
    // GMX and WEB.DE name the box around a quotation.
    let is_named_quote = tag
        .attributes
        .iter()
        .any(|(name, value)| is_among("name", name) && is_among("quote", value));
    *tag.name == b"blockquote" || is_named_quote || marks.any(|mark| is_among(MAIL_EXTRAS, mark))
}

fn is_left_out(tag: &StartTag<()>) -> bool {
    // So LibreOffice marks the head and the foot of its pages.
    let mut titles = tag.attributes.iter().filter(|(name, _)| is_among("title", name));
    is_among(LEFT_OUT, &tag.name)
        || (*tag.name == b"div" && titles.any(|(_, title)| is_among("header footer", title)))
}

/// An element that `is_quote` picks becomes the line `>`.
fn lines_of(html: &str, is_quote: impl Fn(&StartTag<()>) -> bool) -> Vec<String> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut paragraphs = Paragraphs::default();
    // The element that is being left out, and how many of its name are open.
    let (mut left_out, mut open) = (Vec::new(), 0);
    let mut is_preformatted = false;
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) if open > 0 => open += usize::from(*tag.name == left_out),
            Token::EndTag(tag) if open > 0 => open -= usize::from(*tag.name == left_out),
            Token::StartTag(tag) if is_left_out(&tag) => {
                (left_out, open) = (tag.name.to_vec(), usize::from(!tag.self_closing));
            }
            Token::StartTag(tag) if is_quote(&tag) && !is_among("br hr img", &tag.name) => {
                paragraphs.end_line();
                paragraphs.push(">");
                paragraphs.end_line();
                (left_out, open) = (tag.name.to_vec(), 1);
            }
            Token::StartTag(tag) if is_among(LINE_ENDS, &tag.name) => {
                is_preformatted |= *tag.name == b"pre";
                paragraphs.end_line();
            }
            Token::EndTag(tag) if is_among(LINE_ENDS, &tag.name) => {
                is_preformatted &= *tag.name != b"pre";
                paragraphs.end_line();
            }
            Token::String(text) if open == 0 => {
                for c in String::from_utf8_lossy(&text).chars() {
                    if c == '\n' && is_preformatted {
                        paragraphs.end_line()
                    } else {
                        paragraphs.push_char(c)
                    }
                }
            }
            _ => {}
        }
    }
    paragraphs.finish()
}

pub(super) fn read(html: &str) -> Vec<String> {
    lines_of(html, |_| false)
}

pub(super) fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    decode_labelled(bytes, declared_encoding(bytes))
}

/// With a `>` for each quotation and signature, as in a plain mail.
pub(super) fn read_mail(html: &str) -> Vec<String> {
    lines_of(html, is_mail_extra)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_page_gives_what_it_shows() {
        let table: [(&[u8], &str); 9] = [
            (b"<div title=\"header\"><div>Kopf</div>zeile</div><div title=x>Text", "Text"),
            (
                b"<title>Brief</title><style>p{}</style><P>Gr&uuml;&#223;e\n an<p>alle",
                "Grüße an\nalle",
            ),
            (b"<script>if (a<b) x('<p>')</script><!-- alt -->Roll<b>stuhl</b>", "Rollstuhl"),
            (b"<nav><nav>Start</nav>Hilfe</nav><td>eins<td>zwei<br/>drei", "eins\nzwei\ndrei"),
            (b"<pre>eins\nzwei</pre>drei\nvier", "eins\nzwei\ndrei vier"),
            (b"<meta charset=\"macintosh\">Gr\x9f\xa7e", "Grüße"),
            (b"Gr\xc3\xbc\xdfe", "Grüße"),
            (b"<meta charset=utf-8>Gr\xfc\xdfe", "Grüße"),
            (b"<meta charset=iso-8859-1>Gr\xc3\xbc\xc3\x9fe", "Grüße"),
        ];
        for (page, expected) in table {
            assert_eq!(read(&decoded(page)).join("\n"), expected);
        }
    }
}
