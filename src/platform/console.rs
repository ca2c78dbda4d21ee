//! Windows gives the program a console, which its commands need and its window does not.

// SAFETY: FreeConsole takes nothing, and fails harmlessly without a console.
#[expect(unsafe_code, reason = "the standard library cannot leave a console")]
#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn FreeConsole() -> i32;
    fn GetConsoleProcessList(processes: *mut u32, room: u32) -> u32;
}

/// Closes a console that was opened for this program alone. A shell's stays, and shows any error.
pub(crate) fn close_if_unshared() {
    let mut process = 0;
    // SAFETY: There is room for the one number that is asked for.
    #[expect(unsafe_code, reason = "the standard library cannot tell who shares a console")]
    let sharers = unsafe { GetConsoleProcessList(&raw mut process, 1) };
    if sharers == 1 {
        FreeConsole();
    }
}
