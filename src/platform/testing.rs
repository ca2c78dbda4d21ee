//! Other programs, for tests.

/// A program that ends with the test.
pub(crate) struct Running(pub std::process::Child);

impl Running {
    pub fn start(command: &mut std::process::Command) -> Self {
        use std::process::Stdio;
        let child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let program = command.get_program().display();
        Self(child.unwrap_or_else(|error| panic!("this test needs {program}: {error}")))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}
