//! The part of the profiles page that makes a backup and restores one, with its notices.

use std::path::{Path, PathBuf};

use aid::profile::{
    BACKUP_EXTENSION, BackupError, BackupFileError, Language, MOST_FILES, MOST_GIB, back_up,
    stage_backup,
};
use egui::Ui;

use super::controls::{
    MESSAGES, TEXTS, WORDS, button, button_if, counted, main_button, remark, strong,
};
use super::keeper::Learned;
use super::paths::{PathInput, Pick};
use super::profiles::Chore;
use crate::ui::notice::{Notice, cause, say, unwritable};
use crate::ui::widgets;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Save,
    Restore,
}

pub(super) struct BackupForm {
    way: Option<Way>,
    target: PathInput,
    source: PathInput,
    /// A backup that was picked, entered or dropped, and waits for a yes.
    pub proposed: Option<PathBuf>,
}

impl BackupForm {
    pub fn new() -> Self {
        let mut target = PathInput::default();
        target.typed = std::env::home_dir().unwrap_or_default().display().to_string();
        Self { way: None, target, source: PathInput::default(), proposed: None }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        earlier: Option<&Path>,
        language: Language,
    ) -> Option<Chore> {
        if let Some(file) = self.proposed.clone() {
            return widgets::card(ui, |ui| self.confirm_restore(ui, file, language));
        }
        let ways = [
            (Way::Save, language.pick("Sichern", "Back up")),
            (Way::Restore, language.pick("Wiederherstellen", "Restore")),
        ];
        self.way = widgets::choice(ui, &ways, self.way).or(self.way);
        let mut chore = match self.way {
            Some(Way::Save) => widgets::card(ui, |ui| self.choose_target(ui, language)),
            Some(Way::Restore) => {
                widgets::card(ui, |ui| self.choose_backup(ui, language));
                None
            }
            None => None,
        };
        let back =
            language.pick("Zum Stand vor der Wiederherstellung", "Back to before the restore");
        if let Some(state) = earlier
            && button(ui, back)
        {
            chore = Some(Chore::GoBack(state.to_owned()));
        }
        chore
    }

    fn choose_target(&mut self, ui: &mut Ui, language: Language) -> Option<Chore> {
        remark(ui, language.pick(
            "Das ganze Profil kommt in eine Datei, am besten auf einen USB-Stick. Wer sie hat, kann die Nachrichten lesen.",
            "The whole profile goes into one file, best on a USB stick. Whoever has it can read the messages.",
        ));
        let picked = self.target.pickers(ui, &[Pick::Folder], language);
        self.target.fill(&picked);
        let entered = self.target.field(ui, language.pick("In diesen Ordner", "Into this folder"));
        let (target, label) = (self.target.path(), language.pick("Jetzt sichern", "Back up now"));
        let is_meant = main_button(ui, target.is_some(), label) || entered;
        target.filter(|_| is_meant).map(Chore::BackUp)
    }

    fn choose_backup(&mut self, ui: &mut Ui, language: Language) {
        self.proposed = self.source.pickers(ui, &[Pick::File], language).pop();
        let entered = self
            .source
            .field(ui, language.pick("Oder Pfad zur Sicherung", "Or the path to the backup"));
        if button_if(ui, self.source.path().is_some(), language.pick("Weiter", "Go on")) || entered
        {
            self.proposed = self.source.path();
            ui.request_repaint();
        }
    }

    fn confirm_restore(&mut self, ui: &mut Ui, file: PathBuf, language: Language) -> Option<Chore> {
        strong(ui, &file.file_name().unwrap_or_default().to_string_lossy());
        ui.label(language.pick(
            "Diese Sicherung ersetzt das geöffnete Profil. Sein jetziger Stand wird aufbewahrt, und Sie können zu ihm zurück.",
            "This backup replaces the open profile. Its present state is kept, and you can go back to it.",
        ));
        let is_meant =
            main_button(ui, true, language.pick("Jetzt wiederherstellen", "Restore now"));
        if button(ui, language.pick("Abbrechen", "Cancel")) || is_meant {
            self.proposed = None;
        }
        is_meant.then_some(Chore::Restore(file))
    }
}

fn explain(BackupError { path, fault }: &BackupError, language: Language) -> String {
    let fault = match fault {
        BackupFileError::Unreadable(error) => {
            let cause = cause(error, language);
            say!(
                language,
                "ist nicht lesbar ({cause}). Prüfen Sie den Pfad und die Zugriffsrechte.",
                "cannot be read ({cause}). Check the path and the permissions.",
            )
        }
        BackupFileError::Unwritable(error) => unwritable(error, language),
        BackupFileError::Unsound => say!(
            language,
            "ist beschädigt oder keine Sicherung. Wählen Sie eine andere Datei mit der Endung .{BACKUP_EXTENSION}.",
            "is damaged or is no backup. Choose another file that ends in .{BACKUP_EXTENSION}.",
        ),
        BackupFileError::Newer => say!(
            language,
            "stammt von einem neueren Wortflink. Aktualisieren Sie Wortflink.",
            "comes from a newer Wortflink. Update Wortflink.",
        ),
        BackupFileError::TooLarge => say!(
            language,
            "enthält mehr als {MOST_GIB} GiB oder {MOST_FILES} Dateien. Kopieren Sie stattdessen den Ordner des Profils.",
            "holds more than {MOST_GIB} GiB or {MOST_FILES} files. Copy the profile's folder instead.",
        ),
    };
    format!("{} {fault}", path.display())
}

/// Makes a backup, and tells how that went.
pub(super) fn save(folder: &Path, target: &Path) -> Notice {
    let saved = back_up(folder, target);
    Notice::worded(|language| match &saved {
        Ok(file) => (
            language.pick("Das Profil ist gesichert", "The profile is backed up"),
            file.display().to_string(),
        ),
        Err(error) => (
            language.pick("Es wurde nichts gesichert", "Nothing was backed up"),
            explain(error, language),
        ),
    })
}

fn unchanged(language: Language) -> &'static str {
    language.pick("Das Profil bleibt, wie es war", "The profile stays as it was")
}

pub(super) fn stage(file: &Path, folder: &Path) -> Result<(), Notice> {
    let refused =
        |error| Notice::worded(|language| (unchanged(language), explain(&error, language)));
    stage_backup(file, folder).map_err(refused)
}

pub(super) fn died() -> Notice {
    Notice::worded(|language| {
        let details = say!(
            language,
            "Im Programm ist ein Fehler aufgetreten. Versuchen Sie es noch einmal.",
            "The program met an error. Try again.",
        );
        (unchanged(language), details)
    })
}

pub(super) fn restored(learned: &Learned) -> Notice {
    Notice::worded(|language| {
        let messages = counted(learned.messages as u64, MESSAGES, language);
        let texts = counted(learned.sources.len() as u64, TEXTS, language);
        let words = counted(learned.forgotten.len() as u64, WORDS, language);
        let details = say!(
            language,
            "{messages}, {texts}, die Wortliste ({words} vergessen) sowie Einstellungen, Sätze und Statistik gelten ab sofort.",
            "{messages}, {texts}, the word list ({words} forgotten), and the settings, phrases and statistics apply from now on.",
        );
        (language.pick("Das Profil ist wiederhergestellt", "The profile is restored"), details)
    })
}
