//! Keys and clicks that go to other programs, by the raw events of XInput 2.

use aid::floating::{FloatingError, Typed};
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xinput::{ConnectionExt as _, Device, EventMask, XIEventMask};
use x11rb::protocol::xkb::{BoolCtrl, ConnectionExt as _, EventType, ID, MapPart};
use x11rb::protocol::xproto::{ConnectionExt as _, Keycode, ModMask, Timestamp, Window};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

use super::keymap::Keymap;
use super::server::Server;
use super::switches::Switches;

/// The buttons above these are the wheel.
const LAST_BUTTON: u32 = 3;

pub(super) struct Observer {
    /// A connection of its own keeps these events apart from those of the grabbed keys.
    server: Server,
    /// As of the last event. They include those of sticky keys.
    modifiers: ModMask,
    is_first_layout: bool,
    /// The last key that went down for another program, and when.
    down: Option<(Keycode, Timestamp)>,
    typed: Vec<Typed>,
}

impl Observer {
    pub fn open(display: Option<&str>, root: Window) -> Result<Self, FloatingError> {
        let (connection, _) = RustConnection::connect(display)?;
        connection.xinput_xi_query_version(2, 2)?.reply()?;
        let raw = XIEventMask::RAW_KEY_PRESS
            | XIEventMask::RAW_KEY_RELEASE
            | XIEventMask::RAW_BUTTON_PRESS;
        let mask = EventMask { deviceid: Device::ALL_MASTER.into(), mask: vec![raw] };
        connection.xinput_xi_select_events(root, &[mask])?.check()?;
        connection.xkb_use_extension(1, 0)?.reply()?;
        let (keyboard, none) = (ID::USE_CORE_KBD.into(), MapPart::default());
        connection
            .xkb_select_events(
                keyboard,
                EventType::default(),
                EventType::STATE_NOTIFY,
                none,
                none,
                &Default::default(),
            )?
            .check()?;
        let state = connection.xkb_get_state(keyboard)?.reply()?;
        Ok(Self {
            server: Server { connection, root },
            modifiers: state.mods,
            is_first_layout: u8::from(state.group) == 0,
            down: None,
            typed: Vec::new(),
        })
    }

    pub fn take(&mut self) -> Vec<Typed> {
        std::mem::take(&mut self.typed)
    }

    /// Takes in the events so far. Right after a stroke of our own, `sent` is its key, if known.
    pub fn read(
        &mut self,
        own: Window,
        switches: &Switches,
        mut sent: Option<Option<Keycode>>,
    ) -> Result<(), FloatingError> {
        if sent.is_some() {
            self.server.connection.sync()?;
        }
        while let Some(event) = self.server.connection.poll_for_event()? {
            match event {
                Event::XkbStateNotify(state) => {
                    (self.modifiers, self.is_first_layout) =
                        (state.mods, u8::from(state.group) == 0);
                }
                Event::XinputRawKeyPress(press) => {
                    let (code, keymap) = (press.detail as Keycode, Keymap::read(&self.server)?);
                    if keymap.is_modifier(code)
                        || sent.take_if(|sent| sent.is_none_or(|sent| sent == code)).is_some()
                        || (switches.has_grabbed(code) && self.held() == 0)
                    {
                        continue;
                    }
                    // While a switch is down, keys come to us. Beside ours, their order is unknown.
                    let is_sure = !switches.is_down() && sent.is_none() && self.is_plain()?;
                    let stroke = keymap.stroke_of(code, self.modifiers.contains(ModMask::SHIFT));
                    self.typed
                        .push(stroke.filter(|_| is_sure).map_or(Typed::Unseen, Typed::Stroke));
                    self.down = Some((code, press.time));
                }
                Event::XinputRawKeyRelease(release) => {
                    let down = self.down.take_if(|(code, _)| u32::from(*code) == release.detail);
                    if let Some((_, since)) = down
                        && self.has_repeated(release.time.wrapping_sub(since))?
                    {
                        self.typed.push(Typed::Unseen);
                    }
                }
                Event::XinputRawButtonPress(press)
                    if press.detail <= LAST_BUTTON && !self.has_pointer(own)? =>
                {
                    self.typed.push(Typed::Unseen);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// The modifiers but for Caps Lock and Num Lock.
    fn held(&self) -> u16 {
        u16::from(self.modifiers) & !u16::from(ModMask::LOCK | ModMask::M2)
    }

    /// Whether a key now writes what its first two levels say. Slow keys and bounce keys drop
    /// presses after they were told here.
    fn is_plain(&self) -> Result<bool, FloatingError> {
        let controls = self.server.connection.xkb_get_controls(ID::USE_CORE_KBD.into())?.reply()?;
        Ok(self.is_first_layout
            && self.held() & !u16::from(ModMask::SHIFT) == 0
            && !self.modifiers.contains(ModMask::LOCK)
            && !controls.enabled_controls.intersects(BoolCtrl::SLOW_KEYS | BoolCtrl::BOUNCE_KEYS))
    }

    /// Repeats have no raw events, so their number is unknown.
    fn has_repeated(&self, milliseconds: u32) -> Result<bool, FloatingError> {
        let controls = self.server.connection.xkb_get_controls(ID::USE_CORE_KBD.into())?.reply()?;
        Ok(controls.enabled_controls.contains(BoolCtrl::REPEAT_KEYS)
            && milliseconds >= controls.repeat_delay.into())
    }

    fn has_pointer(&self, window: Window) -> Result<bool, FloatingError> {
        let pointer = self.server.connection.query_pointer(window)?.reply()?;
        let size = self.server.connection.get_geometry(window)?.reply()?;
        let is_within = |at: i16, length: u16| u16::try_from(at).is_ok_and(|at| at < length);
        Ok(is_within(pointer.win_x, size.width) && is_within(pointer.win_y, size.height))
    }
}
