//! Tries the real program for long, kills it, and gives it too much. It needs Linux.
//! `docs/robustness.md` has the results.
//!
//! `cargo bench --bench robustness -- soak TEXT.txt | kills | window-kills | full-disk DIR | limits`
//!
//! The variable `WORTFLINK` names another build to try, such as an installed one.

mod kills;
mod limits;
#[path = "../support/memory.rs"]
mod memory;
mod program;
mod soak;
mod window;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

fn main() -> Outcome {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let home = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["soak", text] => soak::run(&std::fs::read_to_string(text)?, home.path()),
        ["kills"] => kills::run(home.path()),
        ["window-kills"] => window::kills(home.path()),
        ["full-disk", disk] => window::full_disk(disk.as_ref()),
        ["limits"] => limits::run(home.path()),
        _ => {
            println!(
                "Name a trial: cargo bench --bench robustness -- soak TEXT.txt | kills | window-kills | full-disk DIR | limits"
            );
            Ok(())
        }
    }
}
