//! Typing into a real xterm, on an X server and under a window manager of the test's own.

use std::fs;
use std::io::{BufRead, BufReader};
use std::num::NonZeroU32;
use std::process::Command;
use std::time::Duration;

use aid::floating::{FloatingError, OtherProgram, OwnKeys, Stroke, Typed, strokes};
use aid::pretend::eventually;
use aid::task::no_wake;
use egui::Key;
use enigo::{Direction, Enigo, Keyboard};
use parking_lot::{Mutex, MutexGuard};
use raw_window_handle::{RawWindowHandle, WaylandWindowHandle, XcbWindowHandle};
use tempfile::TempDir;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, GrabMode, ModMask, Window, WindowClass};
use x11rb::rust_connection::RustConnection;

use crate::platform::floating::KeySender;
use crate::platform::testing::Running;

const SPACE: u16 = 65;

/// A program runs one sender at a time.
static TURN: Mutex<()> = Mutex::new(());

struct Screen {
    /// Stands for the user's hand on the keyboard and the mouse.
    hand: Enigo,
    connection: RustConnection,
    root: Window,
    window: Window,
    display: String,
    /// They end in this order, the X server last.
    programs: Vec<Running>,
    home: TempDir,
    _turn: MutexGuard<'static, ()>,
}

impl Screen {
    /// Our window has the focus, above the terminal if there is one.
    fn open(has_terminal: bool) -> Self {
        let _turn = TURN.lock();
        let mut server = Running::start(Command::new("Xvfb").args(["-displayfd", "1", "-noreset"]));
        let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next();
        let display = format!(":{}", number.unwrap().unwrap());
        let (connection, _) = RustConnection::connect(Some(&display)).unwrap();
        let (root, window) = (connection.setup().roots[0].root, connection.generate_id().unwrap());
        let settings = enigo::Settings { x11_display: Some(display.clone()), ..Default::default() };
        let (hand, home) = (Enigo::new(&settings).unwrap(), TempDir::new().unwrap());
        let programs = vec![server];
        let mut screen = Self { hand, connection, root, window, display, programs, home, _turn };

        assert!(screen.command("setxkbmap").arg("de").status().unwrap().success());
        screen.start("openbox", &["--sm-disable", "--startup", "touch managed"]);
        eventually(|| screen.home.path().join("managed").exists());
        if has_terminal {
            let editor = "stty iutf8 erase ^?; exec cat >typed";
            screen.start("xterm", &["-xrm", "*backarrowKey: false", "-e", "sh", "-c", editor]);
            eventually(|| screen.home.path().join("typed").exists() && screen.is_focus_elsewhere());
        }
        let (kind, plain) = (WindowClass::INPUT_OUTPUT, Default::default());
        screen
            .connection
            .create_window(0, window, root, 0, 0, 200, 200, 0, kind, 0, &plain)
            .unwrap();
        screen.connection.map_window(window).unwrap();
        eventually(|| screen.focus() == window);
        screen
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env_clear().env("PATH", std::env::var_os("PATH").unwrap());
        command.envs([("DISPLAY", self.display.as_str()), ("LANG", "C.UTF-8")]);
        command.env("HOME", self.home.path()).current_dir(self.home.path());
        command
    }

    fn start(&mut self, program: &str, arguments: &[&str]) {
        self.programs.insert(0, Running::start(self.command(program).args(arguments)));
    }

    fn focus(&self) -> Window {
        self.connection.get_input_focus().unwrap().reply().unwrap().focus
    }

    /// Neither nowhere, nor ours, nor the window manager's own speck.
    fn is_focus_elsewhere(&self) -> bool {
        let size = self.connection.get_geometry(self.focus()).unwrap().reply();
        size.is_ok_and(|size| size.width > 200 && self.focus() != self.root)
    }

    fn float(&self, keys: &[Key]) -> KeySender {
        let handle = XcbWindowHandle::new(NonZeroU32::new(self.window).unwrap());
        // No keyboard has the last of these, and floating does without it.
        let keys = OwnKeys { switches: keys.into(), shortcuts: vec![Key::F1, Key::F35] };
        KeySender::start(handle.into(), Some(self.display.clone()), keys, no_wake()).unwrap()
    }

    fn space(&mut self, direction: Direction) {
        self.hand.raw(SPACE, direction).unwrap();
    }

    /// Sends each state of a text in turn, then Enter, and returns the line that arrived.
    #[track_caller]
    fn write(&self, sender: &KeySender, states: &[&str]) -> String {
        let typed = || fs::read_to_string(self.home.path().join("typed")).unwrap();
        let earlier = typed().len();
        let mut sent = "";
        for &now in states {
            sender.send(strokes(sent, now));
            sent = now;
        }
        sender.send(strokes("", "\n"));
        eventually(|| typed().len() > earlier);
        typed()[earlier..].trim_end_matches('\n').to_owned()
    }
}

#[track_caller]
fn next_key(sender: &KeySender) -> (Key, bool) {
    let mut key = None;
    eventually(|| {
        key = sender.keys.try_recv().ok();
        key.is_some()
    });
    key.unwrap()
}

#[test]
fn text_reaches_a_terminal_and_the_focus_comes_back() {
    let mut screen = Screen::open(true);
    let sender = screen.float(&[]);
    let states = ["die", "Die ol", "Die Öl", "Die Ölheizung ", "Die Ölheizung: Größe ÄÜ, süß?"];
    assert_eq!(screen.write(&sender, &states), states[4]);
    assert_eq!(screen.write(&sender, &["„5 €“ für a@b.de"]), "„5 €“ für a@b.de");

    screen.hand.key(enigo::Key::CapsLock, Direction::Click).unwrap();
    assert_eq!(screen.write(&sender, &["Grüße"]), "Grüße");
    screen.hand.key(enigo::Key::CapsLock, Direction::Click).unwrap();

    let place = screen.connection.translate_coordinates(screen.window, screen.root, 50, 50);
    let place = place.unwrap().reply().unwrap();
    screen
        .connection
        .warp_pointer(0_u32, screen.root, 0, 0, 0, 0, place.dst_x, place.dst_y)
        .unwrap()
        .check()
        .unwrap();
    enigo::Mouse::button(&mut screen.hand, enigo::Button::Left, Direction::Click).unwrap();
    assert_eq!(screen.write(&sender, &["nach dem Klick"]), "nach dem Klick");

    assert_eq!(sender.error(), None);
    drop(sender);
    eventually(|| screen.focus() == screen.window);
}

#[test]
fn the_switch_comes_to_us_and_our_spaces_go_to_the_terminal() {
    let mut screen = Screen::open(true);
    let sender = screen.float(&[Key::Space, Key::Enter, Key::F1, Key::A]);
    assert_eq!(screen.write(&sender, &["a b A"]), "a b A");
    assert_eq!(sender.keys.try_recv().ok(), None);

    screen.space(Direction::Press);
    assert_eq!(next_key(&sender), (Key::Space, true));
    sender.send(strokes("", "beim Halten "));
    // Long enough for the key to repeat.
    std::thread::sleep(Duration::from_secs(1));
    screen.space(Direction::Release);
    assert_eq!(next_key(&sender), (Key::Space, false));
    assert_eq!(screen.write(&sender, &["gewählt"]), "beim Halten gewählt");
    assert_eq!(sender.keys.try_recv().ok(), None);

    let word = "Rechtsschutzversicherungsgeschichte".repeat(3);
    sender.send(strokes("", &word));
    for _ in 0..15 {
        screen.space(Direction::Press);
        assert_eq!(next_key(&sender), (Key::Space, true));
        screen.space(Direction::Release);
        assert_eq!(next_key(&sender), (Key::Space, false));
        std::thread::sleep(Duration::from_millis(7));
    }
    assert_eq!(screen.write(&sender, &[]), word, "a trembling switch costs no letter");

    drop(sender);
    eventually(|| screen.focus() == screen.window);
    let sender = screen.float(&[]);
    assert_eq!(screen.write(&sender, &["frei"]), "frei");
    screen.space(Direction::Click);
    assert_eq!(screen.write(&sender, &["danach"]), " danach");
}

#[test]
fn keys_for_the_terminal_are_noticed_and_told_only_on_request() {
    let mut screen = Screen::open(true);
    let sender = screen.float(&[]);
    sender.send(vec![Stroke::Letter('Ö'), Stroke::Tab, Stroke::Letter('€')]);
    assert_eq!(screen.write(&sender, &[]), "Ö\t€");
    let mut press = |modifier: Option<enigo::Key>, code| {
        modifier.into_iter().for_each(|key| screen.hand.key(key, Direction::Press).unwrap());
        screen.hand.raw(code, Direction::Click).unwrap();
        modifier.into_iter().for_each(|key| screen.hand.key(key, Direction::Release).unwrap());
        eventually(|| !sender.typed.is_empty());
        sender.typed()
    };
    let (o_umlaut, left) = (47, 113);
    assert_eq!(press(None, o_umlaut), [Typed::Unseen]);
    sender.follow(true);
    assert_eq!(press(None, o_umlaut), [Typed::Stroke(Stroke::Letter('ö'))]);
    assert_eq!(press(Some(enigo::Key::Shift), o_umlaut), [Typed::Stroke(Stroke::Letter('Ö'))]);
    assert_eq!(press(Some(enigo::Key::Control), o_umlaut), [Typed::Unseen]);
    assert_eq!(press(None, left), [Typed::Unseen]);
}

#[test]
fn nothing_is_typed_without_another_program_or_without_the_switch() {
    let screen = Screen::open(false);
    let sender = screen.float(&[Key::Space]);
    sender.send(strokes("", " "));
    eventually(|| sender.error() == Some(FloatingError::NoTarget));
    assert_eq!(sender.keys.try_recv().ok(), None);

    let (free, none) = (GrabMode::ASYNC, ModMask::default());
    // The first sender's grab may last a moment longer than its connection.
    let grab = || screen.connection.grab_key(false, screen.root, none, SPACE as u8, free, free);
    eventually(|| grab().unwrap().check().is_ok());
    let sender = screen.float(&[Key::Space]);
    eventually(|| sender.error() == Some(FloatingError::KeyUnheard("Space")));
    assert_eq!(screen.focus(), screen.window);
}

#[test]
fn wayland_is_refused_at_once() {
    let handle = RawWindowHandle::Wayland(WaylandWindowHandle::new(std::ptr::NonNull::dangling()));
    assert_eq!(
        KeySender::start(
            handle,
            None,
            OwnKeys { switches: Vec::new(), shortcuts: Vec::new() },
            no_wake()
        )
        .err(),
        Some(FloatingError::Forbidden)
    );
}
