//! The values that flags take. The inner crates know nothing of clap, so their enums are mirrored.

use aid::{access, session, stats};
use language::predict;

macro_rules! flag_values {
    ($name:ident for $inner:ty { $($(#[$help:meta])* $value:ident,)+ }) => {
        #[derive(Clone, Copy, clap::ValueEnum)]
        pub(super) enum $name {
            $($(#[$help])* $value,)+
        }

        impl From<$name> for $inner {
            fn from(value: $name) -> Self {
                match value {
                    $($name::$value => Self::$value,)+
                }
            }
        }
    };
}

flag_values!(Method for access::Method {
    /// Keyboard, mouse or touch
    Direct,
    /// One or two switches; Space until another is chosen
    Scan,
    /// Resting a head or eye pointer on a target
    Dwell,
});

flag_values!(Order for access::Order {
    Qwertz,
    Alphabetical,
    Frequency,
});

flag_values!(OfferAgain for session::OfferAgain {
    /// Best for a typist who overlooks nothing
    Never,
    /// The sooner, the more often this typist overlooks words
    Overlooked,
    /// Whenever it is among the best
    Always,
});

flag_values!(Feature for predict::Feature {
    /// The recurrent network, and with it agreement
    Network,
    /// Words and parts used earlier in the conversation
    Conversation,
    /// Modifiers and heads
    Compounds,
    /// Compound adjectives, and words with a prefix
    SmallWords,
    /// Soft classes in the prediction of modifiers and heads
    Classes,
    /// Whole words that suit the topic
    Topic,
    /// The heads seen with each modifier
    Pairs,
    /// Modifier forms from linker distributions, and heads that fit an ellipsis
    Linkers,
    /// Matches for missing umlauts and slips
    Tolerance,
});

flag_values!(Format for stats::report::Format {
    /// Sheets of A4 with plots, settings and definitions
    Pdf,
    /// The same for a browser
    Html,
    /// A row for each day, as German spreadsheets read it
    Csv,
    /// All counts and figures
    Json,
    /// Every press with its text; needs the user's consent
    Lam,
});
