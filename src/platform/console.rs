//! On Windows the program gets no console of its own, so its commands borrow their terminal's.

use windows::Win32::System::Console::{ATTACH_PARENT_PROCESS, AttachConsole};

/// Input and output that are redirected stay so.
#[expect(unsafe_code, reason = "the standard library cannot join a console")]
pub(crate) fn join_terminal() {
    // SAFETY: It takes a number, and fails harmlessly where no terminal has started the program.
    unsafe { AttachConsole(ATTACH_PARENT_PROCESS) }.ok();
}
