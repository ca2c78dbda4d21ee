//! Sentences to copy, in pairs. The two of a pair have the same build and number of words, and
//! differ in length by two characters at most. They were written for this and are in no training text.

use crate::locale::{Language, tr};

/// Longer lines of a file are no sentences to copy.
pub const LONGEST_SENTENCE: usize = 120;

pub type Pair = [String; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SentenceSet {
    Short,
    Everyday,
    Compounds,
}

/// One for each set-up.
pub(super) const PRACTICE: [&str; 2] = ["Das ist nur zum Üben.", "Jetzt übe ich noch kurz."];

const SHORT: [[&str; 2]; 8] = [
    ["Mein Bett ist noch warm.", "Mein Tee ist schon kalt."],
    ["Bring mir die blaue Decke.", "Hol mir die schwarze Jacke."],
    ["Heute kommt meine Tante.", "Morgen fährt mein Onkel."],
    ["Wo liegt mein neues Heft?", "Wo steht mein altes Radio?"],
    ["Die Suppe riecht sehr gut.", "Der Kuchen ist etwas hart."],
    ["Wir essen später im Hof.", "Wir sitzen gern am Ofen."],
    ["Mein linker Fuß juckt oft.", "Mein rechtes Ohr tut weh."],
    ["Lass das kleine Licht an.", "Mach das große Fenster zu."],
];

const EVERYDAY: [[&str; 2]; 8] = [
    [
        "Vor dem Schlafen will ich noch in die Küche.",
        "Nach dem Essen möchte ich kurz in den Garten.",
    ],
    ["Kannst du meiner Schwester den Brief zeigen?", "Würdest du meinem Nachbarn das Paket geben?"],
    ["Am Freitag hat der Arzt leider wenig Zeit.", "Am Montag hat die Schule wieder lange zu."],
    ["Das Kissen drückt, wenn ich lange so liege.", "Die Brille rutscht, wenn ich zu lange lese."],
    ["Gestern haben wir alte Bilder angesehen.", "Vorhin haben wir frische Blumen gekauft."],
    ["Bitte stell das Wasser näher an mein Bett.", "Bitte leg die Zeitung wieder auf den Tisch."],
    ["Im Sommer fahren wir vielleicht an den See.", "Im Winter bleiben wir meistens in der Stadt."],
    [
        "Ich glaube, dass der Bus heute später kommt.",
        "Ich hoffe, dass der Regen bald ganz aufhört.",
    ],
];

const COMPOUNDS: [[&str; 2]; 8] = [
    ["Der Wohnungsschlüssel liegt im Flur.", "Die Geburtstagskarte steht im Regal."],
    ["Ich hätte gern noch Kartoffelsalat.", "Ich nehme gern etwas Erdbeerkuchen."],
    ["Wer hat meine Winterjacke gewaschen?", "Wer hat meine Sonnenbrille geputzt?"],
    ["Unsere Kaffeemaschine tropft wieder.", "Unsere Waschmaschine klappert wieder."],
    ["Heute schließt der Lebensmittelladen früh.", "Morgen beginnt der Weihnachtsmarkt hier."],
    ["Leg das Wörterbuch auf den Küchentisch.", "Stell die Teekanne auf das Fensterbrett."],
    ["Die Bushaltestelle wird bald verlegt.", "Die Stadtbibliothek wird bald umgebaut."],
    ["Nach dem Mittagessen kommt die Hausärztin.", "Nach dem Abendessen kommt der Hausmeister."],
];

impl SentenceSet {
    pub const ALL: [Self; 3] = [Self::Short, Self::Everyday, Self::Compounds];
    pub const PAIRS: usize = SHORT.len();

    pub fn name(self, language: Language) -> &'static str {
        match self {
            Self::Short => tr!(language, "sentences-short"),
            Self::Everyday => tr!(language, "sentences-everyday"),
            Self::Compounds => tr!(language, "sentences-compounds"),
        }
    }

    pub fn holding(sentence: &String) -> Option<Self> {
        Self::ALL.into_iter().find(|set| set.pairs().as_flattened().contains(sentence))
    }

    pub fn pairs(self) -> Vec<Pair> {
        let pairs = match self {
            Self::Short => SHORT,
            Self::Everyday => EVERYDAY,
            Self::Compounds => COMPOUNDS,
        };
        pairs.map(|pair| pair.map(str::to_owned)).into()
    }
}

/// Up to `most` pairs from the first lines that are short enough, each line with the one that is
/// next in length. The longer one changes sides from pair to pair.
pub fn pairs_of(lines: &[String], most: usize) -> Vec<Pair> {
    let length = |line: &&String| line.chars().count();
    let mut usable: Vec<&String> =
        lines.iter().filter(|line| length(line) <= LONGEST_SENTENCE).take(2 * most).collect();
    usable.truncate(usable.len() / 2 * 2);
    usable.sort_by_key(length);
    // A tab or a second space cannot be seen, and so not be copied.
    let spaced = |line: &String| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let pair =
        |(number, two): (usize, &[&String])| [0, 1].map(|side| spaced(two[side ^ (number % 2)]));
    usable.chunks(2).enumerate().map(pair).collect()
}
