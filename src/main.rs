//! The `wortflink` program.

fn main() {}
