//! The text before the open word, as the model sees it.

use crate::model::{RelatedWords, State, Symbol, Tables, WordId};
use crate::text::{Place, Token, TokenKind, is_shouted, starts_upper, tokenize};

/// How many tokens a jump in the text makes the network read at most.
const MOST_TOKENS_TO_CATCH_UP: usize = 32;
/// Further back, a word no longer suggests its other forms and its parts.
const RELATIVES_TOKENS: usize = 400;

/// One token.
#[derive(Clone, Default)]
pub struct Mention {
    /// As it would be written inside a sentence; empty for a symbol.
    pub text: String,
    /// The word, if the vocabulary has it.
    pub id: Option<WordId>,
    pub related: RelatedWords,
    /// The forms of an unknown noun that the vocabulary lacks too.
    pub unknown_forms: Vec<String>,
}

/// The spelling that the writer most likely meant, whatever the place did to its case.
fn identify(tables: &Tables, token: &Token) -> Option<WordId> {
    let written = (token.place == Place::Inside).then(|| tables.whole_word(token.text));
    written.flatten().or_else(|| tables.likeliest_spelling(token.text))
}

impl Mention {
    fn symbol(symbol: Symbol) -> Self {
        Self {
            related: RelatedWords { stand_in: symbol.id(), ..RelatedWords::default() },
            ..Self::default()
        }
    }

    fn new(tables: &Tables, token: &Token) -> Self {
        if let Some(symbol) = Symbol::of(token) {
            return Self::symbol(symbol);
        }
        let id = identify(tables, token);
        let text = id.map_or_else(|| token.text.to_owned(), |id| tables.vocabulary.word(id));
        let mut unknown_forms = Vec::new();
        if id.is_none() && starts_upper(&text) && token.kind != TokenKind::Address {
            unknown_forms = tables.morphology.other_forms(&text);
            unknown_forms.retain(|form| tables.whole_word(form).is_none());
        }
        Self { related: tables.related_words(&text, id), text, id, unknown_forms }
    }
}

/// How a mention brings a word to mind.
#[derive(Clone, Copy)]
pub enum Role {
    Itself,
    Relative,
    Modifier,
    Head,
}

/// A word that one mention brings to mind.
#[derive(Clone, Copy)]
pub struct Trace {
    pub id: WordId,
    pub role: Role,
    /// Of the mention.
    pub position: usize,
    /// The word's unit in the network.
    pub unit: usize,
}

/// The tokens of the message, after those of the conversation.
#[derive(Default)]
pub struct History {
    pub mentions: Vec<Mention>,
    /// How many of `mentions` belong to finished messages.
    pub finished: usize,
    /// Theirs, sorted by id once, and not for every word of the next message.
    finished_traces: Vec<Trace>,
    /// What each mention of the message was made from, to keep those that an edit left alone.
    sources: Vec<(String, TokenKind, Place)>,
    /// The network's state after each mention of the message, as far as it was needed.
    states: Vec<Option<State>>,
    after_conversation: Option<State>,
}

impl History {
    /// How far back a word can still matter.
    const REMEMBERED_TOKENS: usize = 1200;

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
            state = network.read(&state, self.mentions[self.finished + position].related.stand_in);
            self.states[position] = Some(state.clone());
        }
        Some(state)
    }

    /// Moves the message into the conversation.
    pub fn finish_message(&mut self, tables: &Tables) {
        self.after_conversation = self.state(tables);
        self.mentions.drain(..self.mentions.len().saturating_sub(Self::REMEMBERED_TOKENS));
        self.finished = self.mentions.len();
        self.finished_traces = self.traces_from(tables, 0).collect();
        self.finished_traces.sort_by_key(|trace| trace.id);
        self.truncate(0);
    }

    fn traces_from(&self, tables: &Tables, start: usize) -> impl Iterator<Item = Trace> {
        let mentions = self.mentions.iter().enumerate().skip(start);
        mentions.filter(|(_, mention)| mention.related.is_topical).flat_map(
            move |(position, mention)| {
                let is_near = position + RELATIVES_TOKENS >= self.mentions.len();
                let parts = [
                    (mention.related.modifier, Role::Modifier),
                    (mention.related.head, Role::Head),
                ];
                let related = (mention.related.relatives.iter().map(|&id| (id, Role::Relative)))
                    .chain(parts.into_iter().filter_map(|(id, role)| Some((id?, role))))
                    .take_while(move |_| is_near);
                mention.id.map(|id| (id, Role::Itself)).into_iter().chain(related).map(
                    move |(id, role)| {
                        let unit = tables.network.as_ref().map_or(0, |network| network.unit(id));
                        Trace { id, role, position, unit }
                    },
                )
            },
        )
    }

    /// What the topical words bring to mind, mostly in id order.
    pub fn traces(&self, tables: &Tables) -> impl Iterator<Item = Trace> {
        self.finished_traces.iter().copied().chain(self.traces_from(tables, self.finished))
    }

    /// The position of the first mention in the last sentence of the message.
    pub fn sentence_start(&self) -> usize {
        let starts = |mention: &Mention| mention.related.stand_in == Symbol::SentenceStart.id();
        self.finished
            + self.mentions[self.finished..].iter().rposition(starts).map_or(0, |at| at + 1)
    }

    /// The words of that sentence.
    pub fn sentence(&self) -> impl Iterator<Item = &str> {
        let sentence = self.mentions[self.sentence_start()..].iter();
        sentence.map(|mention| mention.text.as_str()).filter(|text| !text.is_empty())
    }

    /// The context ids of the last tokens of the sentence, oldest first.
    pub fn tail(&self, length: usize) -> Vec<WordId> {
        let message = &self.mentions[self.finished..];
        let last = &message[message.len().saturating_sub(length)..];
        let start =
            last.iter().rposition(|mention| mention.related.stand_in == Symbol::SentenceStart.id());
        last[start.unwrap_or(0)..].iter().map(|mention| mention.related.stand_in).collect()
    }
}
