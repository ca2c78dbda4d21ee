//! A German typing aid that predicts words, and compounds part by part.

mod corpus;
mod morphology;
mod store;
mod text;
