//! The line protocol: one JSON request a line, and one reply for each.

use std::io::{self, BufRead, Read, Write};

use language::model::Model;
use serde::{Deserialize, Serialize};

use crate::profile::{AttentionFile, Memory, ProfileError, Update};
use crate::session::{BarSettings, Session, Suggester, Suggestion};

const LONGEST_REQUEST_MIB: u64 = 16;

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
enum Request {
    Predict { text: String, after: Option<String> },
    Select { slot: usize },
    Commit { text: String },
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Reply<'a> {
    Suggestions(&'a [Suggestion]),
    Error(String),
}

fn parse(line: &[u8]) -> Result<Request, serde_json::Error> {
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    // Going through a map refuses arrays, which serde would take for a request too.
    serde_json::from_value(serde_json::Value::Object(serde_json::from_slice(line)?))
}

/// What a bar is made of.
pub struct BarSource {
    pub model: Model,
    pub bar: BarSettings,
    pub memory: Option<Memory>,
    pub attention: Option<AttentionFile>,
}

impl BarSource {
    pub fn without_profile(model: Model, bar: BarSettings) -> Self {
        Self { model, bar, memory: None, attention: None }
    }
}

struct Server {
    session: Session,
    model: Model,
    memory: Option<Memory>,
    attention: Option<AttentionFile>,
    warn: fn(ProfileError),
}

impl Server {
    /// Learns what was stored since the last time, by this program or another.
    fn catch_up(&mut self) {
        let Some(memory) = &mut self.memory else { return };
        memory.refresh();
        memory.take_errors().into_iter().for_each(self.warn);
        let suggester = self.session.suggester_mut();
        match memory.take_update() {
            Update::Nothing => {}
            Update::Learn(new) => {
                suggester.personal_mut().learn_all(new.iter().map(String::as_str))
            }
            Update::Rebuild => suggester.set_personal(memory.personal(&self.model)),
        }
    }

    fn save_attention(&mut self) {
        if let Some(file) = &mut self.attention {
            file.save(self.session.suggester_mut().attention()).unwrap_or_else(self.warn);
        }
    }

    fn commit(&mut self, text: &str) -> Reply<'static> {
        self.session.commit(text);
        let stored = self.memory.as_mut().map_or(Ok(()), |memory| memory.store_message(text));
        self.catch_up();
        match stored {
            Ok(()) => {
                self.save_attention();
                Reply::Suggestions(&[])
            }
            Err(error) => Reply::Error(format!("the message was not stored or learned: {error}")),
        }
    }

    fn answer(&mut self, line: &[u8]) -> Reply<'_> {
        self.catch_up();
        match parse(line) {
            Ok(Request::Predict { text, after }) => Reply::Suggestions(
                self.session.predict_inside(&text, after.as_deref().unwrap_or_default()),
            ),
            Ok(Request::Select { slot }) => self.session.select(slot).map_or_else(
                || {
                    Reply::Error(format!(
                        "the last reply has no slot {slot}. Slots count from 0; send predict first."
                    ))
                },
                Reply::Suggestions,
            ),
            Ok(Request::Commit { text }) => self.commit(&text),
            Err(error) => Reply::Error(format!(
                "bad request: {error}. Send one JSON object a line, as `serve --help` shows."
            )),
        }
    }
}

/// Answers each line of the input.
pub fn converse(
    BarSource { model, bar, memory, attention }: BarSource,
    mut input: impl BufRead,
    mut output: impl Write,
    warn: fn(ProfileError),
) -> io::Result<()> {
    let mut suggester = Suggester::new(model.clone(), bar);
    suggester.set_attention(attention.as_ref().map(AttentionFile::stored).unwrap_or_default());
    let mut server = Server { session: suggester.into(), model, memory, attention, warn };
    server.catch_up();
    let longest = LONGEST_REQUEST_MIB << 20;
    loop {
        let mut line = Vec::new();
        let length = input.by_ref().take(longest).read_until(b'\n', &mut line)? as u64;
        let reply = match length {
            0 => {
                server.save_attention();
                return Ok(());
            }
            _ if length == longest && !line.ends_with(b"\n") => {
                input.skip_until(b'\n')?;
                Reply::Error(format!(
                    "the request is longer than {LONGEST_REQUEST_MIB} MiB. Send only the end of the text."
                ))
            }
            _ => server.answer(&line),
        };
        let mut reply = serde_json::to_vec(&reply)?;
        reply.push(b'\n');
        output.write_all(&reply)?;
        output.flush()?;
    }
}
