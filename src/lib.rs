//! A German typing aid that predicts words, and compounds part by part.

mod corpus;
mod morphology;
mod session;
mod stats;
mod store;
mod text;
