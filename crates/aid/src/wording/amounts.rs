//! The starts of long texts.

/// The whole words among the first characters of the lines.
pub fn excerpt<'a>(lines: impl Iterator<Item = &'a str>, most: usize) -> String {
    let mut chars = lines.flat_map(|line| line.chars().chain([' ']));
    let start: String = chars.by_ref().take(most).collect();
    match chars.next() {
        Some(_) => format!("{} …", start.rsplit_once(' ').map_or(&*start, |(whole, _)| whole)),
        None => start.trim_end().to_owned(),
    }
}
