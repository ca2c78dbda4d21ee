//! Collects pieces of text into lines.

/// Lines that are not empty, with single spaces between their words.
#[derive(Default)]
pub(super) struct Paragraphs {
    lines: Vec<String>,
    open: String,
}

impl Paragraphs {
    pub fn push(&mut self, text: &str) {
        text.chars().for_each(|c| self.push_char(c));
    }

    pub fn push_char(&mut self, c: char) {
        if c.is_whitespace() {
            if !self.open.is_empty() && !self.open.ends_with(' ') {
                self.open.push(' ');
            }
        } else if !c.is_control() {
            self.open.push(c);
        }
    }

    pub fn end_line(&mut self) {
        if !self.open.is_empty() {
            self.lines.push(self.open.trim_end().to_owned());
            self.open.clear();
        }
    }

    pub fn finish(mut self) -> Vec<String> {
        self.end_line();
        self.lines
    }
}
