//! A desktop entry in the user's autostart folder, by the freedesktop.org specifications.
//!
//! The crate that serves the other systems ignores `XDG_CONFIG_HOME`, and an entry that the
//! desktop has switched off.

use std::path::PathBuf;
use std::{fs, io};

use super::LoginEntry;

/// How the desktops' own settings switch an entry off.
const SWITCHED_OFF: [&str; 2] = ["Hidden=true", "X-GNOME-Autostart-enabled=false"];

fn file(entry: &LoginEntry) -> PathBuf {
    entry.settings.join("autostart/wortflink.desktop")
}

pub(super) fn contains(entry: &LoginEntry) -> bool {
    fs::read_to_string(file(entry))
        .is_ok_and(|text| !text.lines().any(|line| SWITCHED_OFF.contains(&line.trim())))
}

pub(super) fn add(entry: &LoginEntry, program: &str, arguments: &[&str]) -> io::Result<()> {
    let command: Vec<String> = [program].iter().chain(arguments).map(|word| quoted(word)).collect();
    let (command, program) = (value(&command.join(" ")), value(program));
    // With TryExec, the entry is passed over once the program is removed.
    let text = format!(
        "[Desktop Entry]\nType=Application\nName=Wortflink\nIcon=wortflink\n\
         TryExec={program}\nExec={command}\n"
    );
    file(entry).parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(file(entry), text)
}

pub(super) fn remove(entry: &LoginEntry) -> io::Result<()> {
    match fs::remove_file(file(entry)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        other => other,
    }
}

fn quoted(word: &str) -> String {
    let escape = |word: String, sign: char| word.replace(sign, &format!("\\{sign}"));
    format!("\"{}\"", ['\\', '"', '`', '$'].into_iter().fold(word.replace('%', "%%"), escape))
}

fn value(text: &str) -> String {
    text.replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r")
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn any_path_stays_one_argument_and_the_desktop_can_switch_the_entry_off() {
        let home = tempfile::tempdir().unwrap();
        let entry =
            LoginEntry { program: "/my bin/wortflink".into(), settings: home.path().into() };
        entry.add(Some(Path::new("/Jörg \"$5%\"\n\\"))).unwrap();
        let text = fs::read_to_string(file(&entry)).unwrap();
        let command = r#"Exec="/my bin/wortflink" "--profile" "/Jörg \\"\\$5%%\\"\n\\\\""#;
        assert_eq!(text.lines().last(), Some(command));
        assert!(entry.exists());
        fs::write(file(&entry), text + "Hidden=true\n").unwrap();
        assert!(!entry.exists());
    }
}
