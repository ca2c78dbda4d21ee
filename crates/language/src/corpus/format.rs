//! What a file was taken for.

use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    /// Of a word processor.
    Document,
    Pdf,
    WebPage,
    Mail,
    /// Exported by WhatsApp, or copied out of a messenger.
    Chat,
    Telegram,
    /// Facebook Messenger or Instagram.
    Messenger,
    Sms,
    Contacts,
    Dictionary,
    Table,
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Text => "text",
            Self::Document => "document",
            Self::Pdf => "PDF",
            Self::WebPage => "web page",
            Self::Mail => "mail",
            Self::Chat => "WhatsApp or copied chat",
            Self::Telegram => "Telegram chat",
            Self::Messenger => "Messenger or Instagram chat",
            Self::Sms => "sent SMS",
            Self::Contacts => "names of contacts",
            Self::Dictionary => "Gboard dictionary",
            Self::Table => "table",
        })
    }
}
