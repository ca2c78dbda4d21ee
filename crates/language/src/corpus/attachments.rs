//! The files that lie beside an exported chat because someone sent them. Anyone may have
//! written them.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// Telegram and Meta keep what was sent in these folders, beside one of these files.
const MEDIA_FOLDERS: [&str; 14] = [
    "audio",
    "contacts",
    "css",
    "files",
    "gifs",
    "images",
    "js",
    "photos",
    "round_video_messages",
    "stickers",
    "video_files",
    "videos",
    "voice_messages",
    "media",
];
const CHAT_FILES: [&str; 4] = ["result.json", "messages.html", "message_1.json", "message_1.html"];

/// The names that a line of a WhatsApp export gives to an attachment, on Android or iOS.
fn named_in(line: &str) -> Option<&str> {
    let android = ["(Datei angehängt)", "(file attached)"]
        .iter()
        .find_map(|note| line.trim_end().strip_suffix(note)?.rsplit(": ").next());
    let ios = || {
        let (_, name) = line.split_once("<Anhang: ").or_else(|| line.split_once("<attached: "))?;
        name.split('>').next()
    };
    Some(android.or_else(ios)?.trim_matches([' ', '\u{200e}']))
}

#[derive(Default)]
pub(super) struct Attachments {
    files: HashSet<PathBuf>,
    folders: HashSet<PathBuf>,
}

impl Attachments {
    /// To be told of every file. `lines` is asked only of one that may be a WhatsApp export.
    pub fn note<I: Iterator<Item = String>>(
        &mut self,
        file: &Path,
        lines: impl FnOnce() -> Option<I>,
    ) {
        let name = file.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if CHAT_FILES.contains(&name.as_str()) {
            self.folders.extend(MEDIA_FOLDERS.map(|folder| file.with_file_name(folder)));
        } else if name.ends_with(".txt") && (name.contains("chat") || name.contains("whatsapp")) {
            for line in lines().into_iter().flatten() {
                self.files.extend(named_in(&line).map(|name| file.with_file_name(name)));
            }
        }
    }

    pub fn contains(&self, file: &Path) -> bool {
        self.files.contains(file) || file.parent().is_some_and(|it| self.folders.contains(it))
    }
}
