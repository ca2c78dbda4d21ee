//! The `wortflink` program.

fn main() -> std::process::ExitCode {
    wortflink::run()
}
