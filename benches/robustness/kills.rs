//! Kills the program while it starts, mends and stores, and looks for every acknowledged message.

use std::path::Path;
use std::thread;
use std::time::Instant;

use serde_json::{Value, json};

use crate::Outcome;
use crate::program::{self, Client};

const KILLS: usize = 1000;
/// Each begins with a fresh profile, so that starting does not come to take all the time.
const KILLS_A_PROFILE: usize = 50;

/// Some span several pages of the disk.
fn message(kill: usize, number: usize) -> String {
    let sentences = if number % 16 == 3 { 400 } else { 1 };
    format!("Lauf {kill}, Nachricht {number}.{}", " Grüße an Jörg.".repeat(sentences))
}

/// Returns how many messages were acknowledged.
fn commit_until_killed(mut client: Client, kill: usize) -> Outcome<usize> {
    let mut number = 0;
    while let Some(reply) =
        client.ask(&json!({"op": "commit", "text": message(kill, number)}).to_string())
    {
        if !reply.starts_with(r#"{"suggestions""#) {
            return Err(reply.into());
        }
        number += 1;
    }
    Ok(number)
}

/// The journal's messages, after a start that may mend it. Every line must then be sound.
fn stored(profile: &Path) -> Outcome<Vec<String>> {
    let mut process = program::serve(profile)?.0;
    process.wait()?;
    let text_of = |line: &str| {
        let (checksum, json) = line.split_once(' ')?;
        let record: Value = serde_json::from_str(json).ok()?;
        let is_sound = checksum == format!("{:08x}", crc32fast::hash(json.as_bytes()));
        record["text"].as_str().filter(|_| is_sound).map(str::to_owned)
    };
    let journal = std::fs::read_to_string(profile.join("messages.log"))?;
    Ok(journal.lines().skip(1).map(text_of).collect::<Option<_>>().ok_or("a damaged record")?)
}

pub fn run(home: &Path) -> Outcome {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut total, mut while_storing, mut unacknowledged) = (0, 0, 0);
    for first in (0..KILLS).step_by(KILLS_A_PROFILE) {
        let profile = home.join(first.to_string());
        let ((mut process, mut client), start) = (program::serve(&profile)?, Instant::now());
        client.ask("{}").ok_or("the program does not start")?;
        let start_up = start.elapsed();
        drop(client);
        process.wait()?;

        let mut acknowledged = Vec::new();
        for kill in first..first + KILLS_A_PROFILE {
            let (mut process, client) = program::serve(&profile)?;
            let committing = thread::spawn(move || commit_until_killed(client, kill));
            thread::sleep(start_up.mul_f64(6.0 * random.f64()));
            process.kill()?;
            process.wait()?;
            acknowledged.push((kill, committing.join().map_err(|_| "the client panicked")??));
        }

        let mut stored = stored(&profile)?.into_iter().peekable();
        for (kill, count) in acknowledged {
            if !(0..count).all(|number| stored.next() == Some(message(kill, number))) {
                return Err(format!("kill {kill} has lost or changed a message").into());
            }
            unacknowledged += stored.next_if_eq(&message(kill, count)).iter().count();
            (total, while_storing) = (total + count, while_storing + usize::from(count > 0));
        }
        if stored.next().is_some() {
            return Err("the profile holds a message that was never sent".into());
        }
    }
    println!(
        "{KILLS} kills, {while_storing} of them after the first reply: all {total} acknowledged \
         messages are there, in order. {unacknowledged} more were stored just before a kill."
    );
    Ok(())
}
