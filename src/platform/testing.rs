//! Waiting and other programs, for tests.

use std::time::Duration;

/// The limit only ends a test that hangs.
#[track_caller]
pub(crate) fn eventually(mut condition: impl FnMut() -> bool) {
    for _ in 0..20_000 {
        if condition() {
            return;
        }
        std::thread::sleep(Duration::from_millis(3));
    }
    panic!("it never came to that");
}

/// A program that ends with the test.
#[cfg(target_os = "linux")]
pub(crate) struct Running(pub std::process::Child);

#[cfg(target_os = "linux")]
impl Running {
    pub fn start(command: &mut std::process::Command) -> Self {
        use std::process::Stdio;
        let child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let program = command.get_program().display();
        Self(child.unwrap_or_else(|error| panic!("this test needs {program}: {error}")))
    }
}

#[cfg(target_os = "linux")]
impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
