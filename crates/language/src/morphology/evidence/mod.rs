//! What a text shows about its words, for training and for the user's own text alike.

pub mod documents;
pub mod survey;
