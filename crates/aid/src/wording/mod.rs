//! Texts that the tiles, the notices and the pages share.

mod amounts;
mod choices;
mod errors;

pub use self::amounts::excerpt;
pub use self::choices::{key_sizes, methods, orders, themes, typist, verdict};
pub use self::errors::{
    cause, corpus_error, kept, model_error, profile_error, read_error, unwritable,
};
