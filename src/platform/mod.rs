//! What differs between systems: speech, and typing into other programs.

#[cfg(windows)]
pub(crate) mod console;
pub(crate) mod floating;
pub(crate) mod login;
pub(crate) mod speech;
#[cfg(test)]
pub(crate) mod testing;
