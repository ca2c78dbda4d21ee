//! The whole aid without a window, on the built-in model and with its real threads.

mod access;
mod clinician;
mod conversation;
mod counting;
mod editing;
mod floating;
mod models;
mod own_voice;
mod profile;
mod self_service;
mod speaking;
mod urgent;
mod user;
mod writing;

use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use tempfile::TempDir;
use user::{Hand, User};

use crate::pretend::NOWHERE;

use crate::DroppedAs;
use crate::access::Method;
use crate::profile::Settings;
use crate::task::no_wake;

const LETTER: &str = "Heute kommt Quirinella zu Besuch.\nIch mag Quirinella sehr.\n";

/// Makes one test of `$check` for each access method.
macro_rules! for_each_hand {
    ($check:ident) => {
        mod $check {
            use super::{Hand, for_each_hand};
            for_each_hand!($check: by_pointer Pointer, by_one_switch OneSwitch,
                by_two_switches TwoSwitches, by_dwell Dwell, by_screen_reader ScreenReader);
        }
    };
    ($check:ident: $($name:ident $hand:ident),+) => {
        $(#[test] fn $name() { super::$check(Hand::$hand) })+
    };
}
use for_each_hand;
