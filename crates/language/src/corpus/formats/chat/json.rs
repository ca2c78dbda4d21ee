//! The JSON exports of Telegram Desktop, Facebook Messenger and Instagram.

use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::{Message, chosen_lines, meta_notices};
use crate::corpus::formats::Content;
use crate::corpus::{Format, ReadError, Senders};

const DAY_MILLISECONDS: i64 = 24 * 60 * 60 * 1000;
/// The parts of a Telegram message that are not the sender's own words.
const FOREIGN_PARTS: [&str; 7] =
    ["link", "mention", "bot_command", "bank_card", "blockquote", "code", "pre"];

/// For a field that says something by being there, even as `null`.
fn is_there<'de, D: Deserializer<'de>>(field: D) -> Result<bool, D::Error> {
    IgnoredAny::deserialize(field).map(|_| true)
}

/// One chat, all chats of a Telegram account, or the boards of a speech aid.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Export {
    messages: Vec<Entry>,
    chats: ChatList,
    left_chats: ChatList,
    #[serde(alias = "grids", alias = "gridElements", deserialize_with = "is_there")]
    buttons: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct ChatList {
    list: Vec<Export>,
}

/// The fields of all three programs. Messenger's encrypted chats have names of their own.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Entry {
    #[serde(rename = "type")]
    kind: String,
    text: Value,

    from: Option<String>,
    date: String,
    #[serde(deserialize_with = "is_there")]
    forwarded_from: bool,
    #[serde(deserialize_with = "is_there")]
    via_bot: bool,

    #[serde(alias = "senderName")]
    sender_name: Option<String>,
    #[serde(alias = "timestamp")]
    timestamp_ms: i64,
    content: Option<String>,
    #[serde(alias = "isUnsent")]
    is_unsent: bool,
    #[serde(deserialize_with = "is_there")]
    call_duration: bool,
}

pub(in crate::corpus::formats) fn is_json(start: &[u8]) -> bool {
    let mut signs = start.iter().filter(|byte| !byte.is_ascii_whitespace());
    matches!(
        (signs.next(), signs.next()),
        (Some(b'{'), Some(b'"' | b'}')) | (Some(b'['), Some(b'{' | b'"' | b']'))
    )
}

/// Meta writes each byte of UTF-8 as a character of its own.
fn mended(text: &str) -> String {
    let bytes: Option<Vec<u8>> = text.chars().map(|c| u8::try_from(c).ok()).collect();
    bytes.and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_else(|| text.to_owned())
}

/// A string, or a list of strings and marked parts.
fn telegram_text(text: &Value) -> String {
    match text {
        Value::String(text) => text.clone(),
        Value::Array(parts) => parts.iter().map(telegram_text).collect(),
        part if FOREIGN_PARTS.iter().any(|kind| part["type"] == *kind) => " ".into(),
        part => part["text"].as_str().unwrap_or_default().into(),
    }
}

fn of_telegram(entry: &Entry) -> Option<Message> {
    let is_own = !entry.forwarded_from && !entry.via_bot;
    (entry.kind == "message" && !entry.date.is_empty()).then_some(())?;
    Some(Message {
        sender: entry.from.clone()?,
        day: entry.date.split('T').next()?.to_owned(),
        text: if is_own { telegram_text(&entry.text) } else { String::new() },
    })
}

fn of_meta(entry: &Entry) -> Option<Message> {
    let sender = mended(entry.sender_name.as_ref()?);
    let is_typed = matches!(&*entry.kind, "" | "Generic" | "Share" | "text" | "media" | "link")
        && !entry.is_unsent
        && !entry.call_duration;
    let text = entry.content.as_deref().or(entry.text.as_str()).filter(|_| is_typed);
    let text = meta_notices::typed(&mended(text.unwrap_or_default()), &sender).to_owned();
    Some(Message { sender, day: (entry.timestamp_ms / DAY_MILLISECONDS).to_string(), text })
}

pub(in crate::corpus::formats) fn read(
    json: &str,
    senders: &Senders,
) -> Result<Content, ReadError> {
    let mut export: Export = serde_json::from_str(json).map_err(|error| {
        let is_cut_chat = error.is_eof() && json.contains("\"messages\"");
        if is_cut_chat { ReadError::Damaged } else { ReadError::Data }
    })?;
    // Meta puts the newest first.
    export.messages.sort_by_key(|entry| entry.timestamp_ms);
    let chats = [&export].into_iter().chain(&export.chats.list).chain(&export.left_chats.list);
    let entries = chats.flat_map(|chat| &chat.messages);
    let (mut format, mut messages) =
        (Format::Telegram, entries.filter_map(of_telegram).collect::<Vec<_>>());
    if messages.is_empty() {
        (format, messages) =
            (Format::Messenger, export.messages.iter().filter_map(of_meta).collect());
    }
    if messages.is_empty() {
        return Err(if export.buttons { ReadError::Board } else { ReadError::Data });
    }
    Ok(Content::whole(format, chosen_lines(&messages, senders)?))
}
