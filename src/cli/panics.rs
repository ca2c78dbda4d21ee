//! What a panic may say. A desktop keeps a program's standard error in its logs.

use std::any::Any;
use std::backtrace::{Backtrace, BacktraceStatus};
use std::panic;

use super::warn;

/// Only a fixed message is told. A formatted one may quote the typist, as a bad slice's does.
fn cause(payload: &dyn Any) -> &'static str {
    payload.downcast_ref().copied().unwrap_or("its details are withheld, as they may quote text")
}

pub(super) fn keep_words_out() {
    panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        warn(format_args!("internal error at {place}: {}", cause(panic.payload())));
        let trace = Backtrace::capture();
        if trace.status() == BacktraceStatus::Captured {
            warn(trace);
        }
    }));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_that_quotes_text_is_told_without_it() {
        let text = String::from("Zyprianka möchte");
        let quoting = panic::catch_unwind(|| panic!("no boundary in {text}")).unwrap_err();
        assert!(!cause(&*quoting).contains("Zyprianka"));
        let fixed = panic::catch_unwind(|| panic!("no slot")).unwrap_err();
        assert_eq!(cause(&*fixed), "no slot");
    }
}
