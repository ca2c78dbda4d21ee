//! Keeps the threads that write to a profile alive.

use std::panic::{self, AssertUnwindSafe};

/// A fault that comes back every time must not keep the program from closing.
const ATTEMPTS: usize = 10;

/// Runs a thread's loop, and begins it again after a panic. What is not stored yet has to live
/// outside of `work`.
pub fn restart_on_panic(mut work: impl FnMut()) {
    for _ in 0..ATTEMPTS {
        if panic::catch_unwind(AssertUnwindSafe(&mut work)).is_ok() {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_goes_on_after_a_panic_but_not_for_ever() {
        for (panics, expected) in [(0, 1), (2, 3), (usize::MAX, ATTEMPTS)] {
            let mut runs = 0;
            restart_on_panic(|| {
                runs += 1;
                assert!(runs > panics);
            });
            assert_eq!(runs, expected);
        }
    }
}
