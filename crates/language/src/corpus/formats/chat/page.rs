//! The HTML exports of Telegram Desktop, Facebook Messenger and Instagram.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::{Message, chosen_lines, meta_notices};
use crate::corpus::formats::Content;
use crate::corpus::{Format, ReadError, Senders};

/// The elements that carry the structure. The exports close each of them.
const FOLLOWED: [&str; 10] =
    ["div", "section", "h2", "h3", "span", "ul", "a", "blockquote", "pre", "code"];

/// What the text within an element is.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Outside,
    Message,
    Sender,
    Text,
    LeftOut,
    /// Telegram's line with the date, or another notice.
    Notice,
}

struct Element {
    role: Role,
    /// How far it lies within the element that gave it its role.
    depth: usize,
    children: usize,
}

fn has_class(tag: &StartTag<()>, names: &[&str]) -> bool {
    let classes = tag.attributes.iter().filter(|(name, _)| name.as_slice() == b"class");
    let mut classes = classes.flat_map(|(_, value)| value.split(u8::is_ascii_whitespace));
    classes.any(|class| names.iter().any(|name| name.as_bytes() == class))
}

/// None if the element has the role of its parent.
fn telegram_role(tag: &StartTag<()>, parent: &Element) -> Option<Role> {
    Some(match parent.role {
        Role::Outside if has_class(tag, &["service"]) => Role::Notice,
        Role::Outside if has_class(tag, &["message"]) => Role::Message,
        Role::Message if has_class(tag, &["forwarded", "media_wrap", "reactions"]) => Role::LeftOut,
        Role::Message if has_class(tag, &["from_name"]) => Role::Sender,
        Role::Message if has_class(tag, &["text"]) => Role::Text,
        Role::Sender => Role::LeftOut,
        Role::Text if matches!(&tag.name[..], b"blockquote" | b"pre" | b"code") => Role::LeftOut,
        _ => return None,
    })
}

/// Meta's classes have no telling names; each role has the present one and an earlier one.
fn meta_role(tag: &StartTag<()>, parent: &Element) -> Option<Role> {
    Some(match parent.role {
        Role::Outside | Role::Message if has_class(tag, &["_a6-g", "_2lej"]) => Role::Message,
        Role::Message if has_class(tag, &["_a6-h", "_2lek"]) => Role::Sender,
        Role::Message if has_class(tag, &["_a6-p", "_2let"]) => Role::Text,
        // The second box holds what was typed, and later ones what was shared.
        Role::Text if parent.depth == 1 && parent.children > 2 => Role::LeftOut,
        Role::Text if matches!(&tag.name[..], b"ul" | b"a") => Role::LeftOut,
        _ => return None,
    })
}

fn messages(page: &str, role_of: fn(&StartTag<()>, &Element) -> Option<Role>) -> Vec<Message> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut open = vec![Element { role: Role::Outside, depth: 0, children: 0 }];
    let (mut messages, mut notices) = (Vec::<Message>::new(), 0usize);
    let is_followed = |name: &[u8]| FOLLOWED.iter().any(|known| known.as_bytes() == name);
    for Ok(token) in Tokenizer::new_with_emitter(page, emitter) {
        let is_nested = open.len() > 1;
        let Some(parent) = open.last_mut() else { break };
        match (token, messages.last_mut()) {
            (Token::StartTag(tag), _) if is_followed(&tag.name) => {
                parent.children += 1;
                let role = role_of(&tag, parent);
                notices += usize::from(role == Some(Role::Notice));
                if role == Some(Role::Message) {
                    messages.push(Message { day: notices.to_string(), ..Message::default() });
                }
                let (role, depth) = role.map_or((parent.role, parent.depth + 1), |role| (role, 0));
                open.push(Element { role, depth, children: 0 });
            }
            (Token::EndTag(tag), _) if is_followed(&tag.name) && is_nested => drop(open.pop()),
            (Token::StartTag(tag), Some(message)) if *tag.name == b"br" => message.text.push('\n'),
            (Token::String(text), Some(message)) => match parent.role {
                Role::Sender => message.sender += &String::from_utf8_lossy(&text),
                Role::Text => message.text += &String::from_utf8_lossy(&text),
                Role::LeftOut => message.text.push(' '),
                _ => {}
            },
            _ => {}
        }
    }
    messages
}

fn telegram_messages(page: &str) -> Vec<Message> {
    let (mut messages, mut sender) = (messages(page, telegram_role), String::new());
    for message in &mut messages {
        // A message that follows one by the same sender has no name.
        let (name, bot) = message.sender.split_once(" via @").unwrap_or((&message.sender, ""));
        if !name.trim().is_empty() {
            sender = name.trim().to_owned();
        }
        if !bot.is_empty() {
            message.text.clear();
        }
        message.sender.clone_from(&sender);
    }
    messages
}

fn meta_messages(page: &str) -> Vec<Message> {
    let newest_last = messages(page, meta_role).into_iter().rev();
    let tidy = newest_last.map(|Message { sender, day, text }| Message {
        text: meta_notices::typed(&text, sender.trim()).to_owned(),
        sender: sender.trim().to_owned(),
        day,
    });
    tidy.filter(|message| !message.sender.is_empty()).collect()
}

/// None if the page is no such export.
pub(in crate::corpus::formats) fn read(
    page: &str,
    senders: &Senders,
) -> Option<Result<Content, ReadError>> {
    let has = |part| page.contains(part);
    let is_telegram = (has("\"from_name\"") && has("\"message default"))
        || (has("\"page_wrap\"") && has("<title>Exported Data</title>"));
    let (format, messages) = if is_telegram {
        (Format::Telegram, telegram_messages(page))
    } else if (has("_a6-g") && has("_a6-p")) || (has("_2lej") && has("_2let")) {
        (Format::Messenger, meta_messages(page))
    } else {
        return None;
    };
    Some(chosen_lines(&messages, senders).map(|lines| Content::whole(format, lines)))
}
