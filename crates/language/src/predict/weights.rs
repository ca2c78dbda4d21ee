//! The numbers that combine the parts of the model. `docs/model.md` says how they were fitted.

use crate::personal::ContextMatch;

/// Declares a struct of named numbers that `fit` can vary.
#[macro_export]
macro_rules! tunable {
    ($type:ident: $($(#[$doc:meta])* $name:ident = $value:expr,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $type {
            $($(#[$doc])* pub $name: f32,)+
        }

        impl Default for $type {
            fn default() -> Self {
                Self { $($name: $value,)+ }
            }
        }

        impl $type {
            pub fn named(&mut self) -> Vec<(&'static str, &mut f32)> {
                vec![$((stringify!($name), &mut self.$name),)+]
            }
        }
    };
}

tunable! {
    Weights:
    /// The network against the n-grams, where these know one word of the context at most.
    network = 2.8,
    /// The same where they know more.
    network_in_known_context = 2.0,
    /// Words of the conversation.
    recent_word = 0.1,
    /// A word that followed the last word earlier on, against any recent word.
    recent_pair = 2.5,
    /// The word that was just written, which seldom comes twice.
    recent_last = 0.05,
    /// The other words of its sentence, which come again less often than those of earlier ones.
    recent_in_sentence = 0.3,
    /// Other forms and parts of a recent word, against the word itself.
    recent_relative = 0.3,
    /// Words back at which a mention counts half.
    recent_span = 45.0,
    /// Words that suit the topic, once a letter is typed.
    topic_word = 0.1,
    /// What is left of the topic when a new message starts.
    topic_kept = 0.4,
    /// The powers to which the lift of the topic is raised, and that of a modifier.
    topic_for_words = 1.0,
    topic_for_modifiers = 1.0,
    topic_for_heads = 1.0,
    modifier_for_heads = 1.0,
    /// First names after a greeting, once a letter is typed.
    first_name = 1.0,
    /// A word for a bodily need counts this many times more, as its keys are worth more. It is not fitted.
    urgent_word = 12.0,
    /// The topic of all that the user has written, against that of the last sentences.
    personal_topic = 0.28,
    /// The words that the user has written: those of the base model, and new ones.
    personal_word = 0.18,
    personal_new = 0.3,
    /// A new word that was written in one message only, against one that recurred.
    personal_once = 0.3,
    /// The number of words at which those get half of their weight.
    personal_prior = 1000.0,
    /// What the user wrote after the last word, and the number of places at which it counts half.
    personal_context = 0.15,
    personal_doubt = 20.0,
    /// The same for places where two tokens or more match, by their evidence.
    personal_long = 0.2,
    personal_long_doubt = 20.0,
    /// What each further matching token multiplies a place's evidence by.
    personal_match = 3.0,
    /// A word that only one such place speaks for.
    personal_single = 0.5,
    /// The power of the network's opinion of such a word.
    personal_fit = 0.5,
    /// Tokens back at which a place starts to fade.
    personal_span = 20000.0,
    /// The evidence at which the user's ways of going on after a word count half.
    personal_phrase_doubt = 50.0,
    /// The parts of the user's new compounds.
    personal_modifier = 1.5,
    personal_head = 1.5,
    /// Compounds whose head fits an ellipsis before them.
    ellipsis = 2.0,
    /// Compounds outside the vocabulary, against what the model expects of them.
    new_compound = 5.4,
    /// The shares of the unknown small words that are compound adjectives, and that have a prefix.
    new_adjective = 0.3,
    new_prefixed = 0.5,
    /// Equation 2: `P(w)`, `P(w | c)` and `P_ismod(w)`.
    modifier_noun = 0.2,
    modifier_after_word = 0.1,
    modifier_types = 0.15,
    modifier_class = 1.5,
    modifier_possible = 0.1,
    modifier_recent = 0.6,
    /// The least for a long capitalised word that is typed out, though no table has it as a modifier.
    modifier_any_word = 1e-7,
    /// The power that the modifier penalty is raised to.
    modifier_penalty = 0.2,
    /// A second modifier, against a head.
    modifier_chain = 0.05,
    /// A first part that the model does not know, and each of its letters.
    unknown_modifier = 0.3,
    unknown_letter = 0.08,
    /// Equation 7: `P(w)`, `P(w | c)`, `P_ishead(w)` and `P_class(w | m)`.
    head_noun = 0.18,
    head_after_word = 0.08,
    head_types = 0.1,
    head_class = 1.0,
    head_pair = 0.15,
    head_recent = 0.3,
    /// An umlaut or ß spelled out, an umlaut without its dots, and one wrong key.
    spelled_umlaut = 0.3,
    bare_umlaut = 0.02,
    slip = 0.0005,
    /// People slip this many times as often as that weight says, which is low for the sake of
    /// rare words. A coined word leads only if it is likelier all the same.
    slip_over_coined = 30.0,
    /// It is dropped unless it is this many times as likely as the best correction.
    coined_least = 3.0,
    /// The share of all compounds that a modifier of three letters must open to be trusted.
    short_modifier_least = 0.00002,
    /// The network against the n-grams in what follows a candidate.
    ahead = 2.0,
    /// How much of the probability its shortlist holds.
    ahead_coverage = 0.9,
    /// It is asked only where a continuation that saves this many keys would be offered.
    ahead_least = 0.6,
    /// The least probability at which a mark is offered with the word before it.
    mark_least = 0.08,
    /// What a mark saves, against its own keys.
    mark_gain = 1.0,
}

/// A part of the prediction that can be left out to see what it adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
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
}

impl Weights {
    /// How much an earlier place in the user's text counts.
    pub(super) fn of_match(&self, earlier: &ContextMatch) -> f32 {
        let fading = 1.0 + earlier.age as f32 / self.personal_span;
        self.personal_match.powi(earlier.length as i32 - 1) / fading.sqrt()
    }

    pub fn without(mut self, feature: Feature) -> Self {
        match feature {
            Feature::Network => (self.network, self.network_in_known_context) = (0.0, 0.0),
            Feature::Conversation => {
                (self.recent_word, self.modifier_recent, self.head_recent) = (0.0, 0.0, 0.0);
            }
            Feature::Compounds => self.new_compound = 0.0,
            Feature::SmallWords => (self.new_adjective, self.new_prefixed) = (0.0, 0.0),
            Feature::Classes => {
                // Their weight goes to the same parts without a context.
                self.head_types += std::mem::take(&mut self.head_class);
                self.modifier_types += std::mem::take(&mut self.modifier_class);
            }
            Feature::Topic => self.topic_word = 0.0,
            Feature::Pairs => self.head_pair = 0.0,
            Feature::Linkers => (self.modifier_possible, self.ellipsis) = (0.0, 0.0),
            Feature::Tolerance => {
                (self.spelled_umlaut, self.bare_umlaut, self.slip) = (0.0, 0.0, 0.0)
            }
        }
        self
    }
}
