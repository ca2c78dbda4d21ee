//! German as a typing aid needs it. It knows nothing of slots, profiles or screens.
//!
//! [`corpus`] reads files, and [`train`] counts their text into a [`model`], with the help of
//! [`morphology`]. [`predict`] ranks words from that model and from what the user has written,
//! which is [`personal`]. Below them all lie the tokens of [`text`] and the tables of [`store`].
//!
//! ```
//! use language::model::Model;
//! use language::predict::{Predictor, Typed, Wanted, Weights};
//!
//! let mut predictor = Predictor::new(Model::built_in()?, Weights::default());
//! let typed = Typed { text: "Apfelku", chosen: 0 };
//! let found = predictor.candidates("Ich möchte einen ", typed, Wanted { unwanted: 0, count: 3 });
//! assert_eq!(found.words[0].text, "Apfelkuchen");
//! # Ok::<(), language::model::ModelError>(())
//! ```

pub mod corpus;
pub mod file_io;
pub mod model;
pub mod morphology;
pub mod personal;
pub mod predict;
pub mod progress;
pub mod store;
pub mod text;
pub mod train;
