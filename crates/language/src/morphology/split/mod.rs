//! Where a word is cut in two.

pub mod features;
pub mod fit;
pub mod linker;
pub mod splitter;
pub mod weights;
