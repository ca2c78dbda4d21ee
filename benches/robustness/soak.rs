//! A million actions of a typist who slips now and then, on one profile that learns all of it.

use std::path::Path;
use std::time::{Duration, Instant};

use serde::Deserialize;
use serde_json::{Value, json};

use crate::memory::resident_mib;
use crate::{Outcome, program};

const STAGES: usize = 10;
const ACTIONS_A_STAGE: usize = 100_000;
/// The last stage may take this much more memory and time than a new process on the same profile.
const TOLERATED_WEAR: f64 = 1.5;
/// And this much more than the first stage, which had learned little.
const TOLERATED_GROWTH: f64 = 3.0;

#[derive(Deserialize)]
struct Offer {
    delete: usize,
    insert: String,
}

#[derive(Deserialize)]
struct Reply {
    suggestions: Vec<Offer>,
}

impl Offer {
    fn applied_to(&self, text: &str) -> String {
        let kept = text.chars().count().saturating_sub(self.delete);
        text.chars().take(kept).chain(self.insert.chars()).collect()
    }
}

/// Changes the text by one action toward the goal, and returns its request. A finished text is empty.
fn act(text: &mut String, goal: &str, bar: &[Offer], random: &mut fastrand::Rng) -> Value {
    let outcomes = bar.iter().map(|offer| offer.applied_to(text)).enumerate();
    let helpful = outcomes.filter(|(_, new)| new.len() > text.len() && goal.starts_with(&**new));
    let best = helpful.max_by_key(|(_, new)| new.len());
    match (goal.strip_prefix(&**text).map(|rest| rest.chars().next()), best) {
        (None, _) => drop(text.pop()),
        (Some(None), _) => return json!({"op": "commit", "text": std::mem::take(text)}),
        _ if random.u8(..20) == 0 => text.push(random.lowercase()),
        (_, Some((slot, new))) => {
            *text = new;
            return json!({"op": "select", "slot": slot});
        }
        (Some(Some(letter)), None) => text.push(letter),
    }
    json!({"op": "predict", "text": text})
}

pub fn run(messages: &str, profile: &Path) -> Outcome {
    let mut goals = messages.lines().filter(|line| !line.is_empty()).cycle().peekable();
    let (mut process, mut client) = program::serve(profile)?;
    let (mut random, mut text, mut bar) = (fastrand::Rng::with_seed(1), String::new(), Vec::new());
    let (mut words, mut stages) = (0, Vec::new());
    println!("| actions | words learned | memory, MiB | median, ms | p99, ms |");
    for stage in 1..=STAGES + 1 {
        if stage > STAGES {
            drop(client);
            process.wait()?;
            (process, client) = program::serve(profile)?;
            (text, bar) = Default::default();
            println!("after a restart:");
        }
        let mut times: Vec<Duration> = Vec::new();
        for _ in 0..ACTIONS_A_STAGE {
            let request = act(&mut text, goals.peek().ok_or("no text")?, &bar, &mut random);
            if request["op"] == "commit" {
                words += goals.next().map_or(0, |goal| goal.split_whitespace().count());
            }
            let (request, start) = (request.to_string(), Instant::now());
            let reply = client.ask(&request).ok_or("the program has ended")?;
            times.push(start.elapsed());
            bar = serde_json::from_str::<Reply>(&reply).map_err(|_| reply)?.suggestions;
        }
        times.sort();
        let [median, p99] = [50, 99].map(|at| times[times.len() * at / 100].as_secs_f64() * 1e3);
        let (actions, memory) = (stage * ACTIONS_A_STAGE, resident_mib(process.id())?);
        println!("| {actions} | {words} | {memory:.1} | {median:.2} | {p99:.2} |");
        stages.push([memory, median, p99]);
    }
    drop(client);
    process.wait()?;
    let exceeds = |other: [f64; 3], factor: f64| {
        stages[STAGES - 1].iter().zip(other).any(|(last, other)| *last > other * factor)
    };
    if exceeds(stages[STAGES], TOLERATED_WEAR) || exceeds(stages[0], TOLERATED_GROWTH) {
        return Err("memory or latency has grown".into());
    }
    Ok(())
}
