//! `*` and `?` in paths, which the shells of Windows leave to the program.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};

fn matches(path: &Path) -> Option<Vec<PathBuf>> {
    let text = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists())?;
    // Brackets are common in the names of files, and mean nothing to Windows.
    let pattern = Pattern::escape(text).replace("[*]", "*").replace("[?]", "?");
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    let found: Vec<PathBuf> = glob::glob_with(&pattern, options).ok()?.flatten().collect();
    (!found.is_empty()).then_some(found)
}

/// A pattern that fits nothing stays, so that the error names it.
pub(super) fn expand(paths: &[PathBuf]) -> Vec<PathBuf> {
    paths.iter().flat_map(|path| matches(path).unwrap_or_else(|| vec![path.clone()])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_become_the_files_that_they_fit() {
        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("Meine Briefe [alt]");
        std::fs::create_dir(&folder).unwrap();
        for name in ["a.txt", "Jörg.txt", "b.pdf"] {
            std::fs::write(folder.join(name), "").unwrap();
        }
        for (pattern, expected) in [
            ("*.txt", &["Jörg.txt", "a.txt"][..]),
            ("?.*", &["a.txt", "b.pdf"]),
            ("b.pdf", &["b.pdf"]),
            ("*.doc", &["*.doc"]),
        ] {
            let expected: Vec<PathBuf> = expected.iter().map(|name| folder.join(name)).collect();
            assert_eq!(expand(&[folder.join(pattern)]), expected, "{pattern}");
        }
    }
}
