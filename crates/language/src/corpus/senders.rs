//! Whose messages are read from mail and chats.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use super::ReadError;
use crate::text::normalize;

/// A message names no more senders than this.
const MOST_LISTED: usize = 20;

#[derive(Debug, thiserror::Error)]
pub enum UnknownSenderError {
    #[error("no message is from {name}. Choose among these senders: {found}.")]
    NotAmong { name: String, found: String },
    #[error(
        "no message is from {0}, as no file is a mail or a chat. Add one, or choose no sender."
    )]
    NoMessages(String),
}

#[derive(Clone, Debug, Default, Eq, Ord, PartialEq, PartialOrd)]
pub(super) struct Sender {
    pub name: String,
    /// Empty in a chat.
    pub address: String,
}

fn words_of(name: &str) -> BTreeSet<String> {
    let name = normalize(name).to_lowercase();
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let words: BTreeSet<String> = words.map(str::to_owned).collect();
    // A contact may be saved as nothing but an emoji.
    if words.is_empty() { BTreeSet::from([name.trim().to_owned()]) } else { words }
}

impl Sender {
    fn is_called(&self, name: &str) -> bool {
        let address = name.rsplit('<').next().unwrap_or(name).trim_end_matches('>');
        words_of(name) == words_of(&self.name)
            || (address.contains('@') && address.eq_ignore_ascii_case(&self.address))
    }

    fn answers_to(&self, name: &str) -> bool {
        self.is_called(name) || words_of(name).is_subset(&words_of(&self.name))
    }
}

impl fmt::Display for Sender {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match (self.name.as_str(), self.address.as_str()) {
            ("", "") => formatter.write_str("?"),
            (only, "") | ("", only) => formatter.write_str(only),
            (name, address) => write!(formatter, "{name} <{address}>"),
        }
    }
}

/// How many messages each sender wrote.
#[derive(Default)]
pub(super) struct SenderCounts(BTreeMap<Sender, usize>);

impl SenderCounts {
    pub fn add(&mut self, sender: &Sender) {
        *self.0.entry(sender.clone()).or_default() += 1;
    }

    /// The busiest first.
    fn ranked(&self) -> Vec<(String, usize)> {
        let mut senders: Vec<_> =
            self.0.iter().map(|(sender, &messages)| (sender.to_string(), messages)).collect();
        senders.sort_by_key(|&(_, messages)| std::cmp::Reverse(messages));
        senders
    }

    fn list(&self) -> String {
        let senders = self.ranked();
        let names: Vec<&str> = senders.iter().take(MOST_LISTED).map(|(name, _)| &**name).collect();
        names.join("; ") + if senders.len() > MOST_LISTED { "; …" } else { "" }
    }
}

/// The chosen names, and the senders met so far. Without names, everyone is chosen.
#[derive(Clone, Default)]
pub struct Senders {
    names: Vec<String>,
    /// The names were picked from `met`, so that a part of one means nobody.
    are_exact: bool,
    met: Arc<Mutex<SenderCounts>>,
    /// Some messages were the user's own without naming a sender, as sent SMS are.
    met_unnamed: Arc<AtomicBool>,
    /// The chosen ones among those who wrote in the last file.
    authors: Arc<Mutex<SenderCounts>>,
}

impl Senders {
    pub fn named(names: Vec<String>) -> Self {
        Self { names, ..Self::default() }
    }

    /// Chooses among the names that `met` gave.
    pub fn picked(names: Vec<String>) -> Self {
        Self { are_exact: true, ..Self::named(names) }
    }

    /// Who wrote how many messages in the files so far, the busiest first.
    pub fn met(&self) -> Vec<(String, usize)> {
        self.met.lock().ranked()
    }

    pub(super) fn for_one_file(&self) -> Self {
        Self { authors: Arc::default(), ..self.clone() }
    }

    pub(super) fn authors(&self) -> Vec<String> {
        self.authors.lock().ranked().into_iter().map(|(name, _)| name).collect()
    }

    pub(super) fn note_unnamed(&self) {
        self.met_unnamed.store(true, Ordering::Relaxed);
    }

    /// A part of a name will do, unless it is the whole name of someone in `company`.
    pub(super) fn admit(&self, sender: &Sender, company: &SenderCounts) -> bool {
        if self.are_exact {
            return self.names.contains(&sender.to_string());
        }
        let is_taken = |name: &str| company.0.keys().any(|other| other.is_called(name));
        let is_meant =
            |name: &String| sender.is_called(name) || (sender.answers_to(name) && !is_taken(name));
        self.names.is_empty() || self.names.iter().any(is_meant)
    }

    /// Notes who wrote in one file, and objects if none of them is chosen.
    pub(super) fn close_file(&self, tally: &SenderCounts) -> Result<(), ReadError> {
        let mut met = self.met.lock();
        for (sender, messages) in &tally.0 {
            *met.0.entry(sender.clone()).or_default() += messages;
        }
        let chosen = tally.0.iter().filter(|(sender, _)| self.admit(sender, tally));
        let mut authors = self.authors.lock();
        authors.0 = chosen.map(|(sender, &messages)| (sender.clone(), messages)).collect();
        if tally.0.is_empty() || !authors.0.is_empty() {
            Ok(())
        } else {
            Err(ReadError::OtherSenders(tally.list()))
        }
    }

    /// Once all files are read: has each name matched someone?
    pub fn check_all_met(&self) -> Result<(), UnknownSenderError> {
        let met = self.met.lock();
        let is_unknown = |name: &&String| !met.0.keys().any(|sender| sender.answers_to(name));
        match self.names.iter().find(is_unknown).cloned() {
            None => Ok(()),
            Some(_) if met.0.is_empty() && self.met_unnamed.load(Ordering::Relaxed) => Ok(()),
            Some(name) if met.0.is_empty() => Err(UnknownSenderError::NoMessages(name)),
            Some(name) => Err(UnknownSenderError::NotAmong { name, found: met.list() }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sender_is_chosen_by_whole_words_of_the_name_or_by_address() {
        let sender = Sender { name: "Möller, Anna".into(), address: "anna@example.org".into() };
        for (name, is_chosen) in [
            ("anna", true),
            ("Anna Mo\u{308}ller", true),
            ("ANNA@example.org", true),
            ("Möller, Anna <anna@example.org>", true),
            ("Ann", false),
            ("Anna Berg", false),
            ("hanna@example.org", false),
            ("", false),
        ] {
            let senders = Senders::named(vec![name.into()]);
            assert_eq!(senders.admit(&sender, &SenderCounts::default()), is_chosen, "{name}");
        }
    }

    #[test]
    fn a_whole_name_does_not_also_choose_a_longer_one() {
        let [short, long] =
            ["Oma", "Oma Helga"].map(|name| Sender { name: name.into(), ..Sender::default() });
        let mut company = SenderCounts::default();
        company.add(&short);
        company.add(&long);
        let senders = Senders::named(vec!["Oma".into()]);
        assert!(senders.admit(&short, &company) && !senders.admit(&long, &company));
    }
}
