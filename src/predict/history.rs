//! The text before the open word, as the model sees it.

use crate::model::{State, Symbol, Tables, WordId};
use crate::text::{Place, Token, TokenKind, is_shouted, starts_upper, tokenize};

/// How many tokens a jump in the text makes the network read at most.
const MOST_TOKENS_TO_CATCH_UP: usize = 32;
const COMMONEST_TOPICAL: f32 = 1e-3;
const ENDINGS: [&str; 8] = ["", "e", "en", "er", "es", "em", "n", "s"];
const SHORTEST_STEM: usize = 4;

/// One token.
#[derive(Clone, Default)]
pub(super) struct Mention {
    /// As it would be written inside a sentence; empty for a symbol.
    pub text: String,
    /// The word, if the vocabulary has it.
    pub id: Option<WordId>,
    /// What stands for it in a context: itself, its head or a symbol.
    pub context_id: WordId,
    /// Whether it is rare enough to say something about the topic.
    pub is_topical: bool,
    /// What it would lend to a new compound: its parts or, for a simple noun, itself.
    pub modifier: Option<WordId>,
    pub head: Option<WordId>,
    /// Its other forms, and its head.
    pub relatives: Vec<WordId>,
    /// The forms of an unknown noun that the vocabulary lacks too.
    pub unknown_forms: Vec<String>,
}

/// The spelling that the writer most likely meant, whatever the place did to its case.
fn identify(tables: &Tables, token: &Token) -> Option<WordId> {
    let written = (token.place == Place::Inside).then(|| tables.whole_word(token.text));
    written.flatten().or_else(|| tables.likeliest_spelling(token.text))
}

fn known_forms(tables: &Tables, word: &str) -> Vec<WordId> {
    let stems = ENDINGS.iter().filter_map(|ending| word.strip_suffix(ending));
    let Some(stem) =
        stems.filter(|stem| stem.chars().count() >= SHORTEST_STEM).min_by_key(|stem| stem.len())
    else {
        return Vec::new();
    };
    let forms = ENDINGS.iter().map(|ending| format!("{stem}{ending}"));
    forms.filter(|form| form != word).filter_map(|form| tables.whole_word(&form)).collect()
}

impl Mention {
    fn symbol(symbol: Symbol) -> Self {
        Self { context_id: symbol.id(), ..Self::default() }
    }

    fn new(tables: &Tables, token: &Token) -> Self {
        if let Some(symbol) = Symbol::of(token) {
            return Self::symbol(symbol);
        }
        let id = identify(tables, token);
        let text = id.map_or_else(|| token.text.to_owned(), |id| tables.vocabulary.word(id));
        let (modifier, head) = match tables.morphology.split_noun(&text) {
            _ if token.kind == TokenKind::Fragment => {
                (tables.vocabulary.id(text.trim_end_matches('-')), None)
            }
            Some((modifier, head)) => {
                (tables.vocabulary.id(&modifier), tables.vocabulary.id(&head))
            }
            None if starts_upper(&text) => (id, id),
            None => (None, None),
        };
        let whole_head = head.filter(|&head| Some(head) != id && tables.ngrams.unigram(head) > 0.0);
        let mut relatives = known_forms(tables, &text);
        relatives.extend(whole_head);
        let mut unknown_forms = Vec::new();
        if id.is_none() && starts_upper(&text) {
            unknown_forms = tables.morphology.other_forms(&text);
            unknown_forms.retain(|form| tables.whole_word(form).is_none());
        }
        let context_id = id.or(whole_head).unwrap_or(Symbol::for_unknown(&text).id());
        let is_topical = id.is_none_or(|id| tables.ngrams.unigram(id) < COMMONEST_TOPICAL);
        Self { text, id, context_id, is_topical, modifier, head, relatives, unknown_forms }
    }
}

/// The tokens of the message, after those of the conversation.
#[derive(Default)]
pub(super) struct History {
    pub mentions: Vec<Mention>,
    /// How many of `mentions` belong to finished messages.
    pub finished: usize,
    /// What each mention of the message was made from, to keep those that an edit left alone.
    sources: Vec<(String, TokenKind, Place)>,
    /// The network's state after each mention of the message, as far as it was needed.
    states: Vec<Option<State>>,
    after_conversation: Option<State>,
}

impl History {
    /// How far back a word can still matter.
    pub const REMEMBERED_TOKENS: usize = 1200;

    /// Makes `text` the message. `opens_sentence` says whether the next word starts one.
    pub fn set_message<'t>(&mut self, tables: &Tables, text: &'t str, opens_sentence: bool) {
        // In a message in capitals no word shows its case, as at the start of a sentence.
        let is_shouted = is_shouted(text);
        let unsure = |token: Token<'t>| match token.place {
            Place::Inside if is_shouted => Token { place: Place::MaybeStart, ..token },
            _ => token,
        };
        let tokens = tokenize(text)
            .map(unsure)
            .flat_map(|token| [token.opens_sentence().then_some(None), Some(Some(token))])
            .flatten();
        let mut count = 0;
        for token in tokens.chain(opens_sentence.then_some(None)) {
            let source = token.map_or(("", TokenKind::Mark, Place::Start), |token| {
                (token.text, token.kind, token.place)
            });
            if self
                .sources
                .get(count)
                .is_none_or(|(text, kind, place)| (text.as_str(), *kind, *place) != source)
            {
                self.truncate(count);
                self.sources.push((source.0.to_owned(), source.1, source.2));
                self.mentions.push(token.map_or(Mention::symbol(Symbol::SentenceStart), |token| {
                    Mention::new(tables, &token)
                }));
                self.states.push(None);
            }
            count += 1;
        }
        self.truncate(count);
    }

    fn truncate(&mut self, count: usize) {
        self.sources.truncate(count);
        self.states.truncate(count);
        self.mentions.truncate(self.finished + count);
    }

    /// The network's state after the whole history.
    pub fn state(&mut self, tables: &Tables) -> Option<State> {
        let network = tables.network.as_ref()?;
        let earliest = self.states.len().saturating_sub(MOST_TOKENS_TO_CATCH_UP);
        let known =
            (earliest..self.states.len()).rfind(|&position| self.states[position].is_some());
        let start = known.map_or(&self.after_conversation, |position| &self.states[position]);
        let mut state = start.clone().unwrap_or_else(|| network.start());
        for position in known.map_or(earliest, |position| position + 1)..self.states.len() {
            state = network.read(&state, self.mentions[self.finished + position].context_id);
            self.states[position] = Some(state.clone());
        }
        Some(state)
    }

    /// Moves the message into the conversation.
    pub fn finish_message(&mut self, tables: &Tables) {
        self.after_conversation = self.state(tables);
        self.mentions.drain(..self.mentions.len().saturating_sub(Self::REMEMBERED_TOKENS));
        self.finished = self.mentions.len();
        self.truncate(0);
    }

    /// The context ids of the last tokens of the sentence, oldest first.
    pub fn tail(&self, length: usize) -> Vec<WordId> {
        let message = &self.mentions[self.finished..];
        let last = &message[message.len().saturating_sub(length)..];
        let start =
            last.iter().rposition(|mention| mention.context_id == Symbol::SentenceStart.id());
        last[start.unwrap_or(0)..].iter().map(|mention| mention.context_id).collect()
    }
}
