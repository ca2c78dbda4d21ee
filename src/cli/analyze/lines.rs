//! Answers standard input line by line.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use crate::cli::Failure;

const LONGEST_LINE_MIB: u64 = 16;

/// Calls `answer` for each line in order, up to the first one that cannot be read.
pub(in crate::cli) fn answer_lines(
    mut answer: impl FnMut(&str, &mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    let (mut input, mut output) =
        (BufReader::new(io::stdin()), BufWriter::new(io::stdout().lock()));
    let longest = LONGEST_LINE_MIB << 20;
    let mut bytes = Vec::new();
    for number in 1u64.. {
        // Whoever sends a line at a time waits for its answer.
        if !input.buffer().contains(&b'\n') {
            output.flush()?;
        }
        bytes.clear();
        let length =
            input.by_ref().take(longest).read_until(b'\n', &mut bytes).map_err(|error| {
                format!("cannot read standard input: {error}. Send a text file or a pipe.")
            })?;
        let refusal = |cause: &str| format!("cannot read standard input: line {number} {cause}");
        if length == 0 {
            break;
        } else if length as u64 == longest && !bytes.ends_with(b"\n") {
            return Err(
                refusal(&format!("is longer than {LONGEST_LINE_MIB} MiB. Break it up.")).into()
            );
        }
        // UTF-16 can pass for UTF-8, but for its zeros.
        let line = str::from_utf8(&bytes).ok().filter(|line| !line.contains('\0'));
        let line = line.ok_or_else(|| {
            refusal("is not valid UTF-8 text. Save or convert the text as UTF-8.")
        })?;
        answer(line.trim_start_matches('\u{feff}').trim_end_matches(['\n', '\r']), &mut output)?;
    }
    Ok(output.flush()?)
}
