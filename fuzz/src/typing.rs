//! What a typist does: edits of a message, and presses at the whole aid.

use std::time::Duration;

use aid::access::{Switch, Target as _};
use aid::action::MessageEdit;
use aid::function_keys::{function_key, function_keys};
use aid::input::{Input, Point, Press};
use aid::locale::Language;
use aid::pretend::{self, PretendEngine, PretendProgram};
use aid::profile::Profile;
use aid::session::{BarSettings, Message, Motion, Suggester};
use aid::stats::Moment;
use aid::{Aid, Launch};
use jiff::civil::date;

use super::small_model::SMALL;
use super::stored::{profile_of, seed};
use super::{Target, bundle, fixture_path};

const MOTIONS: [Motion; 11] = [
    Motion::Left,
    Motion::Right,
    Motion::WordLeft,
    Motion::WordRight,
    Motion::Words(-2),
    Motion::Words(1),
    Motion::SentenceLeft,
    Motion::SentenceRight,
    Motion::Start,
    Motion::End,
    Motion::To(5),
];

const DOCUMENTS: &[&str] = &[
    "profile-v1/settings.json",
    "profile-v1/message.json",
    "attention-v1/attention.json",
    "last-backup-v1/last-backup.json",
    "voice-v1/voice.json",
    "voice-v1/phrases.json",
];
/// The file of a bundle that holds the presses, two bytes for each.
const SCRIPT: &str = "presses";

/// Text is typed. A control character is a command, and the character after it its argument.
pub(super) const EDITOR: Target = Target {
    name: "editor",
    feed: |input| edit(&String::from_utf8_lossy(input)),
    seeds: || {
        let scripts = [
            "ich möchte Ap\x01a\x01b: ) anna@web.de \x02c\x04a\x05a",
            "„Öl\x01c“. z. B. 3. Mai\x03d\x06Ä\x07a",
        ];
        scripts.map(Vec::from).into()
    },
};

pub(super) const PRESSES: Target = Target {
    name: "presses",
    feed: press,
    seeds: || {
        let mut random = fastrand::Rng::with_seed(19);
        let mut script = || bundle::join([(SCRIPT, (0..80).map(|_| random.u8(..)).collect())]);
        vec![script(), script(), [script(), seed(DOCUMENTS).concat()].concat()]
    },
};

/// Undo takes everything back.
fn edit(script: &str) {
    let mut message = Message::default();
    let mut suggester = Suggester::new(SMALL.clone(), BarSettings::default());
    let mut script = script.chars();
    while let Some(command) = script.next() {
        if !('\x01'..='\x08').contains(&command) {
            message.type_char(command);
            continue;
        }
        let argument = script.next().unwrap_or('a');
        let motion = MOTIONS[argument as usize % MOTIONS.len()];
        match command {
            '\x01' => {
                let bar = suggester.suggest(message.before_caret(), message.tail());
                if let Some(slot) = bar.edit_for(argument as usize % 7, message.before_caret()) {
                    message.take(&slot);
                    suggester.taken(&slot);
                }
            }
            '\x02' => message.move_caret(motion),
            '\x03' => message.select(motion),
            '\x04' => message.delete(motion),
            '\x05' => message.undo(),
            '\x06' => message.paste(&argument.to_string()),
            '\x07' => message.delete_sentence(),
            _ => message.add_phrase(&argument.to_string()),
        }
        message.written();
    }
    while message.can_undo() {
        message.undo();
    }
    assert_eq!(message.text(), "");
}

struct Typist {
    aid: Aid,
    program: PretendProgram,
    now: Moment,
    pointer: Option<Point>,
}

impl Typist {
    fn frame(&mut self, inputs: impl IntoIterator<Item = Input>) {
        pretend::frame(&mut self.aid, self.now, self.pointer, inputs);
    }

    fn settle(&mut self) {
        while self.aid.is_busy() {
            std::thread::yield_now();
            self.frame([]);
        }
    }

    fn act(&mut self, kind: u8, which: u8) {
        let time = Duration::from_millis([0, 100, 1300, 6000][usize::from(kind >> 6)]);
        self.now = Moment { wall: self.now.wall + time, elapsed: self.now.elapsed + time };
        let tiles = self.aid.board().targets().filter(|(_, tile)| tile.is_enabled());
        let places: Vec<_> = tiles.map(|(place, _)| place).collect();
        assert!(!places.is_empty(), "the typist is trapped");
        let place = places[usize::from(which) % places.len()];
        let (source, keys) = (Switch::Key("Space".into()), function_keys());
        let key = |action| vec![Input::Tap(Press::Key(action))];
        let inputs = match kind % 16 {
            0 => key(function_key(keys[usize::from(which) % keys.len()]).unwrap()),
            1 | 2 => key(MessageEdit::Type(char::from(which).into()).into()),
            3 => vec![Input::Down { source, press: Press::Select, may_repeat: false }],
            4 => vec![Input::Up(source)],
            5 => key(aid::action::Action::Escape),
            6 => {
                self.pointer = (which > 0).then(|| pretend::centre_of(place));
                Vec::new()
            }
            7 => {
                self.program.type_in(&char::from(which).to_string());
                Vec::new()
            }
            _ => vec![Input::Tap(Press::Tile(place))],
        };
        self.frame(inputs);
        // Otherwise the next press comes while the workers are still at it.
        if kind & 0x30 != 0 {
            self.settle();
        }
    }
}

/// There is always a tile to choose, and the unfinished message comes back.
fn press(input: &[u8]) {
    let folder = profile_of(input, DOCUMENTS);
    let launch = Launch {
        model: Some(fixture_path("model-v1.wfm")),
        profile: Some(folder.path().to_owned()),
        profile_list: None,
        access: None,
        system_language: Language::German,
    };
    let program = PretendProgram::default();
    let now = Moment { wall: date(2026, 3, 31).at(23, 59, 0, 0), elapsed: Duration::ZERO };
    let aid = Aid::open(launch, pretend::ports(&PretendEngine::default(), &program), now);
    let mut typist = Typist { aid, program, now, pointer: None };
    typist.frame([]);
    typist.settle();
    for (_, script) in bundle::files(input).filter(|(name, _)| *name == SCRIPT) {
        script.as_chunks().0.iter().for_each(|&[kind, which]| typist.act(kind, which));
    }
    let is_private = typist.aid.settings.private;
    let expected = if is_private { "" } else { typist.aid.typing.unfinished() }.to_owned();
    drop(typist);
    assert_eq!(Profile::open(Some(folder.path().to_owned()), || ()).1.message, expected);
}
