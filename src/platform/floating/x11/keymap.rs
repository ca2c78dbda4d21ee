//! Where letters and named keys are on the present keyboard.

use std::ops::RangeInclusive;

use aid::floating::Stroke;
use egui::Key;
use x11rb::connection::Connection;
use x11rb::errors::ReplyError;
use x11rb::protocol::xproto::{ConnectionExt, Keycode, Keysym};

use super::server::Server;

const BACKSPACE: Keysym = 0xff08;
const TAB: Keysym = 0xff09;
const RETURN: Keysym = 0xff0d;
const KEYPAD_ENTER: Keysym = 0xff8d;
const F1: Keysym = 0xffbe;
const ALT_GR: Keysym = 0xfe03;
const NUM_LOCK: Keysym = 0xff7f;
/// Shift, Control, Caps Lock, Alt and their kin.
const MODIFIERS: RangeInclusive<Keysym> = 0xffe1..=0xffee;

/// Each key with what it gives alone and with Shift.
pub(super) struct Keymap(Vec<(Keycode, [Keysym; 2])>);

impl Keymap {
    pub fn read(server: &Server) -> Result<Self, ReplyError> {
        let setup = server.connection.setup();
        let codes = setup.min_keycode..=setup.max_keycode;
        let count = u8::try_from(codes.len()).unwrap_or(u8::MAX);
        let map = server.connection.get_keyboard_mapping(setup.min_keycode, count)?.reply()?;
        let rows = map.keysyms.chunks(usize::from(map.keysyms_per_keycode).max(1));
        let levels = |row: &[Keysym]| [0, 1].map(|level| row.get(level).copied().unwrap_or(0));
        Ok(Self(codes.zip(rows.map(levels)).collect()))
    }

    fn codes(&self, symbol: Keysym, level: usize) -> impl Iterator<Item = Keycode> {
        self.0.iter().filter(move |(_, levels)| levels[level] == symbol).map(|&(code, _)| code)
    }

    /// The key for a stroke, and whether it needs Shift.
    pub fn place_of(&self, stroke: Stroke) -> Option<(Keycode, bool)> {
        let symbol = match stroke {
            Stroke::Backspace => BACKSPACE,
            Stroke::Enter => RETURN,
            Stroke::Letter(letter) => latin_1(letter)?,
            Stroke::Tab => TAB,
            Stroke::Left => symbol_of(Key::ArrowLeft)?,
            Stroke::Right => symbol_of(Key::ArrowRight)?,
            Stroke::Up => symbol_of(Key::ArrowUp)?,
            Stroke::Down => symbol_of(Key::ArrowDown)?,
            Stroke::Paste => return None,
        };
        [0, 1].into_iter().find_map(|level| Some((self.codes(symbol, level).next()?, level == 1)))
    }

    /// What a key writes, if that is plain.
    pub fn stroke_of(&self, code: Keycode, shift: bool) -> Option<Stroke> {
        let (_, levels) = self.0.iter().find(|(key, _)| *key == code)?;
        match levels[usize::from(shift)] {
            BACKSPACE => Some(Stroke::Backspace),
            RETURN => Some(Stroke::Enter),
            TAB => Some(Stroke::Tab),
            symbol @ (0x20..=0x7e | 0xa1..=0xff) => char::from_u32(symbol).map(Stroke::Letter),
            _ => None,
        }
    }

    /// All the keys that the window knows by this name.
    pub fn codes_of(&self, key: Key) -> Vec<Keycode> {
        let symbols = symbol_of(key).into_iter().chain((key == Key::Enter).then_some(KEYPAD_ENTER));
        symbols.flat_map(|symbol| self.codes(symbol, 0)).collect()
    }

    pub fn is_modifier(&self, code: Keycode) -> bool {
        self.0.iter().any(|(key, [symbol, _])| {
            *key == code && (MODIFIERS.contains(symbol) || [ALT_GR, NUM_LOCK].contains(symbol))
        })
    }
}

/// The symbols of Latin-1 are its code points.
fn latin_1(letter: char) -> Option<Keysym> {
    u8::try_from(letter).ok().map(Keysym::from)
}

fn symbol_of(key: Key) -> Option<Keysym> {
    Some(match key {
        Key::Space => 0x20,
        Key::Minus => 0x2d,
        Key::Backspace => BACKSPACE,
        Key::Tab => TAB,
        Key::Enter => RETURN,
        Key::Escape => 0xff1b,
        Key::Home => 0xff50,
        Key::ArrowLeft => 0xff51,
        Key::ArrowUp => 0xff52,
        Key::ArrowRight => 0xff53,
        Key::ArrowDown => 0xff54,
        Key::PageUp => 0xff55,
        Key::PageDown => 0xff56,
        Key::End => 0xff57,
        Key::Insert => 0xff63,
        Key::Delete => 0xffff,
        _ => match key.symbol_or_name().parse::<char>() {
            Ok(letter) => latin_1(letter.to_ascii_lowercase())?,
            Err(_) => F1 - 1 + key.name().strip_prefix('F')?.parse::<u32>().ok()?,
        },
    })
}
