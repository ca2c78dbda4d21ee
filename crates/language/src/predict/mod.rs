//! Context and typed letters to ranked candidates.

mod combiner;
mod context;
pub mod paper;
mod phrase_completion;
mod predictors;
mod search;
mod weights;

pub use self::combiner::candidates::{Candidate, Candidates, Typed, Wanted};
pub use weights::{Feature, Weights};

use self::combiner::candidates::Gathering;
use self::combiner::compounds::Compounds;
use self::combiner::next_word::NextWord;
use self::combiner::sensitive_words;
use self::context::capitalization::Capitalization;
use self::context::history::History;
use self::phrase_completion::base::Continuation;
use self::phrase_completion::lookahead::Shortlist;
use self::predictors::ellipsis;
use crate::model::{Model, Symbol, Vocabulary, WordId};
use crate::personal::Personal;
use crate::text::{Place, fold, normalize, place_after, tokenize, uncapitalized};

/// Only the end of a long message is read. It moves in steps, so that most edits leave its start alone.
const WINDOW_BYTES: usize = 2048;

fn window(text: &str) -> &str {
    let start = text.len().saturating_sub(WINDOW_BYTES) / WINDOW_BYTES * WINDOW_BYTES;
    &text[text.floor_char_boundary(start)..]
}

/// Whether what follows a modifier is more than an ending. Two nouns are as short as one.
pub fn is_head_length(rest: &str) -> bool {
    rest.chars().nth(2).is_some() || matches!(rest, "ei" | "öl")
}

/// The text before the open word, and what follows from it.
struct Context {
    text: String,
    place: Place,
    next_word: NextWord,
}

/// Follows one conversation.
pub struct Predictor {
    model: Model,
    weights: Weights,
    /// The words that are units of their own in the network.
    common: Vec<WordId>,
    shortlist: Option<Shortlist>,
    personal: Personal,
    history: History,
    capitalization: Capitalization,
    context: Option<Context>,
}

impl Predictor {
    pub fn new(model: Model, weights: Weights) -> Self {
        let common = model
            .tables()
            .network
            .iter()
            .flat_map(|network| (0..network.common.len()).map(|unit| network.common.at(unit)));
        Self {
            common: common.collect(),
            shortlist: model.tables().network.as_ref().map(Shortlist::new),
            personal: Personal::new(&model),
            model,
            weights,
            history: History::default(),
            capitalization: Capitalization::default(),
            context: None,
        }
    }

    /// Starts a new conversation on another model, with what the user has taught.
    pub fn set_model(&mut self, model: Model) {
        let earlier = std::mem::replace(self, Self::new(model, self.weights));
        self.set_personal(earlier.personal);
    }

    pub fn set_personal(&mut self, mut personal: Personal) {
        personal.rebase(&self.model);
        *self.personal_mut() = personal;
    }

    pub fn personal_mut(&mut self) -> &mut Personal {
        self.context = None;
        &mut self.personal
    }

    pub fn weights(&self) -> &Weights {
        &self.weights
    }

    /// At least the wanted number of the likeliest words after `before`, as far as there are any, and modifiers.
    pub fn candidates(&mut self, before: &str, typed: Typed, wanted: Wanted) -> Candidates {
        let Some((earlier, modifier, head)) = ellipsis::shared_start(self.model.tables(), before)
        else {
            return self.whole_candidates(before, typed, wanted);
        };
        let (text, chosen) = (&format!("{modifier}{}", typed.text), modifier.len() + typed.chosen);
        let mut found = self.whole_candidates(earlier, Typed { text, chosen }, wanted);
        let as_fragment = |candidate: Candidate| {
            let text = candidate.text.strip_prefix(&modifier)?.to_owned();
            let is_new_head = is_head_length(&text) && fold(&text) != fold(&head);
            is_new_head.then_some(Candidate { text, id: None, ..candidate })
        };
        for list in [&mut found.words, &mut found.modifiers] {
            *list = list.drain(..).filter_map(as_fragment).collect();
        }
        found
    }

    fn whole_candidates(&mut self, before: &str, typed: Typed, wanted: Wanted) -> Candidates {
        let (tables, personal, weights) = (self.model.tables(), &self.personal, &self.weights);
        let before = window(before);
        let outdated =
            self.context.take_if(|context| context.text != before).map(|old| old.next_word);

        let Context { place, next_word, .. } = &*self.context.get_or_insert_with(|| {
            let normalized = normalize(before);
            let place = place_after(&normalized);
            self.history.set_message(tables, &normalized, place == Place::Start);
            Context {
                text: before.to_owned(),
                place,
                next_word: NextWord::new(tables, personal, &mut self.history, weights, outdated),
            }
        });
        if typed.text.len() > Vocabulary::LONGEST_WORD_BYTES {
            return Candidates::default();
        }
        let scales = next_word.scales(tables);
        let words = &next_word.words(tables, personal, &scales, &self.common, weights);
        let compounds = &Compounds::new(tables, personal, next_word, &scales, words, weights);
        let (casing, folded) = (&self.capitalization.casing(*place, typed.text), &fold(typed.text));
        Gathering { tables, personal, next_word, weights, words, compounds, casing, typed, folded }
            .gather(wanted)
    }

    /// What may follow one of the last candidates and is expected to save more than `least` keys.
    pub fn continuations(&self, candidate: &Candidate, least: f32) -> Vec<Continuation> {
        let Some(Context { next_word, .. }) = &self.context else { return Vec::new() };
        let (tables, personal) = (self.model.tables(), &self.personal);
        let word = candidate.id.unwrap_or(Symbol::for_unknown(&candidate.text).id());
        let by_network = (tables.network.as_ref().zip(self.shortlist.as_ref()))
            .zip(next_word.lookahead.as_ref())
            .filter(|_| least < self.weights.ahead_least)
            .map(|((network, shortlist), lookahead)| lookahead.after(network, shortlist, word));
        let mut found = phrase_completion::base::continuations(
            tables,
            (&next_word.tail, word),
            by_network.as_ref(),
            least,
            &self.weights,
        );
        let spelling = candidate
            .id
            .map_or_else(|| uncapitalized(&candidate.text), |id| tables.vocabulary.word(id));
        let number = personal.number(&spelling).or_else(|| personal.number(&candidate.text));
        if let Some(number) = number {
            let context = [&next_word.personal.context[..], &[number]].concat();
            phrase_completion::personal::mix_in(&mut found, personal, &context, &self.weights);
        }
        let may_offer = |word: &str| {
            sensitive_words::may_offer(&fold(word), "") && !personal.is_forgotten(word)
        };
        found.retain(|next| tokenize(&next.text).all(|token| may_offer(token.text)));
        found
    }

    /// Notes that one of the last candidates was taken.
    pub fn observe_choice(&mut self, typed: &str, word: &str) {
        if self.context.as_ref().is_some_and(|context| context.place == Place::Inside) {
            self.capitalization.observe_choice(typed, word);
        }
    }

    /// Keeps a finished message as context for the next ones.
    pub fn finish(&mut self, message: &str) {
        let message = normalize(window(message));
        self.capitalization.observe_message(&message);
        self.history.set_message(self.model.tables(), &message, false);
        self.history.finish_message(self.model.tables());

        self.context = None;
    }
}
