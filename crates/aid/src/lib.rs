//! The whole typing aid, without a screen.

pub mod access;
pub mod phrases;
pub mod profile;
pub mod protocol;
pub mod session;
pub mod stats;
