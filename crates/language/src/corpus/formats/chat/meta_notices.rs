//! Messenger and Instagram export their own notices as if the user had typed them.

/// How a notice starts, and how it ends.
const REACTIONS: [(&str, &str); 6] = [
    ("Reacted ", " to your message"),
    ("Liked a message", ""),
    ("Hat mit ", " reagiert"),
    ("Gefällt eine Nachricht", ""),
    ("Du bist jetzt ", " verbunden"),
    ("You are now connected", ""),
];
/// These follow `You`, `Du` or the sender's name.
const DEEDS: [&str; 26] = [
    "sent an attachment",
    "sent a photo",
    "sent a video",
    "sent a link",
    "sent a sticker",
    "sent a voice message",
    "shared a story",
    "liked a message",
    "unsent a message",
    "missed a call",
    "missed your call",
    "started a video chat",
    "started an audio call",
    "to your message",
    "einen Anhang gesendet",
    "ein Foto gesendet",
    "ein Video gesendet",
    "einen Link gesendet",
    "einen Sticker gesendet",
    "eine Sprachnachricht gesendet",
    "eine Story geteilt",
    "eine Nachricht zurückgerufen",
    "Nachricht reagiert",
    "einen Videochat gestartet",
    "einen Audioanruf gestartet",
    "gefällt eine Nachricht",
];

/// What the sender typed of a message.
pub(super) fn typed<'a>(text: &'a str, sender: &str) -> &'a str {
    let text = text.trim().trim_end_matches("(edited)").trim_end_matches("(bearbeitet)");
    let bare = text.trim_end_matches(['.', ' ']);
    let actor = bare.split(' ').next().unwrap_or_default();
    let names_actor =
        matches!(actor, "You" | "Du" | "Dir") || sender.split(' ').next() == Some(actor);
    let is_notice =
        REACTIONS.iter().any(|(start, end)| bare.starts_with(start) && bare.ends_with(end))
            || (names_actor && DEEDS.iter().any(|deed| bare.ends_with(deed)));
    if is_notice { "" } else { text }
}
