//! Context and typed letters to ranked candidates.

mod combiner;
mod context;
pub mod paper;
mod phrase_completion;
mod predictors;
mod search;
mod weights;

pub use self::combiner::candidate::{Candidate, Candidates, Fit};
pub use self::combiner::gathering::{Typed, Wanted};
pub use self::phrase_completion::base::Worth;
pub use self::weights::{Feature, Weights};

use self::combiner::compounds::Compounds;
use self::combiner::gathering::Gathering;
use self::combiner::grave_words::GraveWords;
use self::combiner::next_word::NextWord;
use self::combiner::spelling_correction::differ_by_a_slip;
use self::context::capitalization::Capitalization;
use self::context::history::History;
use self::phrase_completion::base::Continuation;
use self::phrase_completion::lookahead::Shortlist;
use self::predictors::{ellipsis, first_names};
use crate::model::{Model, Symbol, Vocabulary, WordId};
use crate::personal::Personal;
use crate::text::{Place, fold, is_head_length, normalize, place_after, tokenize, uncapitalized};

/// Only the end of a long message is read. It moves in steps, so that most edits leave its start alone.
const WINDOW_BYTES: usize = 2048;

fn window(text: &str) -> &str {
    let start = text.len().saturating_sub(WINDOW_BYTES) / WINDOW_BYTES * WINDOW_BYTES;
    &text[text.floor_char_boundary(start)..]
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
    pub holds_back_grave_words: bool,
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
            holds_back_grave_words: true,
        }
    }

    /// Starts a new conversation on another model, with what the user has taught.
    pub fn set_model(&mut self, model: Model) {
        let earlier = std::mem::replace(self, Self::new(model, self.weights));
        self.holds_back_grave_words = earlier.holds_back_grave_words;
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
        let (casing, folded) = (&self.capitalization.casing(*place, typed.text), &fold(typed.text));
        // Before the first letter, neither a name nor a rare word would get a slot, or should.
        let starting = match folded.is_empty() {
            true => 0..0,
            false => tables.vocabulary.narrow(&tables.vocabulary.words(), folded),
        };
        let by_topic = next_word.by_topic(tables, &starting);
        let mut words = next_word.words(tables, personal, &scales, &self.common, weights);
        words.add(weights.topic_word, by_topic.entries());
        if let Some(names) = first_names::after_greeting(tables, &self.history) {
            words.add(weights.first_name, names.within(&starting));
        }
        let words = &words;
        let compounds = &Compounds::new(tables, personal, next_word, &scales, words, weights);
        let mut found = Gathering {
            tables,
            personal,
            next_word,
            weights,
            words,
            compounds,
            casing,
            typed,
            folded,
        }
        .gather(wanted);
        if let Some(grave_words) = self.grave_words() {
            grave_words.hold_back([&mut found.words, &mut found.modifiers], folded);
        }
        found
    }

    fn grave_words(&self) -> Option<GraveWords<'_>> {
        let Self { personal, history, .. } = self;
        self.holds_back_grave_words.then_some(GraveWords { personal, history })
    }

    /// The known words that are one slip away from a whole word, likeliest first.
    pub fn corrections(&mut self, before: &str, word: &str, count: usize) -> Vec<Candidate> {
        let (typed, folded) = (Typed { text: word, chosen: 0 }, fold(word));
        let mut words = self.candidates(before, typed, Wanted { unwanted: 0, count }).words;
        words.retain(|other| !other.is_coined && differ_by_a_slip(&fold(&other.text), &folded));
        words
    }

    /// The user's addresses that start so, the most used first.
    pub fn addresses(&self, start: &str) -> Vec<String> {
        self.personal.addresses(start)
    }

    /// What may follow one of the last candidates and is worth offering with it.
    pub fn continuations(&self, candidate: &Candidate, worth: Worth) -> Vec<Continuation> {
        let Some(Context { next_word, .. }) = &self.context else { return Vec::new() };
        let grave_words = self.grave_words();
        if grave_words.iter().any(|grave| !grave.may_start_phrase(&candidate.text)) {
            return Vec::new();
        }
        let (tables, personal) = (self.model.tables(), &self.personal);
        let word = candidate.id.unwrap_or(Symbol::for_unknown(&candidate.text).id());
        let by_network = (tables.network.as_ref().zip(self.shortlist.as_ref()))
            .zip(next_word.lookahead.as_ref())
            .filter(|_| worth.least < self.weights.ahead_least * worth.word_keys)
            .map(|((network, shortlist), lookahead)| lookahead.after(network, shortlist, word));
        let mut found = phrase_completion::base::continuations(
            tables,
            (&next_word.tail, word),
            by_network.as_ref(),
            worth,
            &self.weights,
        );
        let spelling = candidate
            .id
            .map_or_else(|| uncapitalized(&candidate.text), |id| tables.vocabulary.word(id));
        let number = personal.number(&spelling).or_else(|| personal.number(&candidate.text));
        if let Some(number) = number {
            let context = [&next_word.personal.context[..], &[number]].concat();
            phrase_completion::personal::mix_in(
                &mut found,
                personal,
                &context,
                worth.word_keys,
                &self.weights,
            );
        }
        found.retain(|next| {
            !tokenize(&next.text).any(|token| personal.is_forgotten(token.text))
                && grave_words.iter().all(|grave| grave.allows_after(&candidate.text, &next.text))
        });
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
