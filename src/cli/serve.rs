//! `wortflink serve`: the line protocol.

use std::io::{self, BufRead, Read, Write};

use serde::{Deserialize, Serialize};

use super::Failure;
use super::options::BarArgs;
use crate::model::Model;
use crate::session::{Session, Suggester, Suggestion};

const LONGEST_REQUEST_MIB: u64 = 16;

#[derive(clap::Args)]
#[command(after_help = r#"Requests, each answered by one line:
  {"op":"predict","text":"Die Abe"}   the message now reads so
  {"op":"select","slot":2}            this slot of the last reply was taken, from 0
  {"op":"commit","text":"Danke."}     this message is finished"#)]
pub(super) struct Args {
    #[command(flatten)]
    bar: BarArgs,
}

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "lowercase")]
enum Request {
    Predict { text: String },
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

fn answer<'a>(session: &'a mut Session, line: &[u8]) -> Reply<'a> {
    match parse(line) {
        Ok(Request::Predict { text }) => Reply::Suggestions(session.predict(&text)),
        Ok(Request::Select { slot }) => session.select(slot).map_or_else(
            || {
                Reply::Error(format!(
                    "the last reply has no slot {slot}. Slots count from 0; send predict first."
                ))
            },
            Reply::Suggestions,
        ),
        Ok(Request::Commit { text }) => {
            session.commit(&text);
            Reply::Suggestions(&[])
        }
        Err(error) => Reply::Error(format!(
            "bad request: {error}. Send one JSON object a line, as `serve --help` shows."
        )),
    }
}

pub(super) fn run(args: Args, model: Model) -> Result<(), Failure> {
    let mut session = Session::from(Suggester::new(model, args.bar.settings()));
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let longest = LONGEST_REQUEST_MIB << 20;
    loop {
        let mut line = Vec::new();
        let length = input.by_ref().take(longest).read_until(b'\n', &mut line)? as u64;
        let reply = match length {
            0 => return Ok(()),
            _ if length == longest && !line.ends_with(b"\n") => {
                input.skip_until(b'\n')?;
                Reply::Error(format!(
                    "the request is longer than {LONGEST_REQUEST_MIB} MiB. Send only the end of the text."
                ))
            }
            _ => answer(&mut session, &line),
        };
        let mut reply = serde_json::to_vec(&reply)?;
        reply.push(b'\n');
        output.write_all(&reply)?;
        output.flush()?;
    }
}
