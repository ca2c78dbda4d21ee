use std::panic::catch_unwind;

use super::TARGETS;

#[test]
fn every_parser_keeps_its_promises_on_its_seeds_and_on_damaged_ones() {
    let mut random = fastrand::Rng::with_seed(8);
    for target in TARGETS {
        for (number, seed) in (target.seeds)().iter().enumerate() {
            for round in 0..6 {
                let mut input = seed.clone();
                for _ in 0..round {
                    input[random.usize(..seed.len())] = seed[random.usize(..seed.len())];
                }
                let outcome = catch_unwind(|| (target.feed)(&input));
                assert!(outcome.is_ok(), "{}, seed {number}, round {round}", target.name);
            }
        }
    }
}

#[test]
fn every_target_is_a_fuzzer() {
    let manifest = include_str!("../libfuzzer/manifest.toml");
    for target in TARGETS {
        assert!(manifest.contains(&format!("name = \"{}\"", target.name)), "{}", target.name);
    }
}
