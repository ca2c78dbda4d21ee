//! A font's map from codes to letters, written anew. The parser takes only the exact form of the
//! standard, and programs such as Foxit stray from it.

use std::fmt::Write;

const HEAD: &str =
    "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CMapType 2 def\n";
const TAIL: &str = "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";

/// The codes of a section without their angle brackets, and the square brackets between them.
fn items(section: &str) -> impl Iterator<Item = String> {
    section.split_inclusive(['>', '[', ']']).filter_map(|item| match item.strip_suffix('>') {
        Some(code) => {
            Some(code.rsplit('<').next()?.matches(|c: char| c.is_ascii_hexdigit()).collect())
        }
        None => item.matches(['[', ']']).next().map(str::to_owned),
    })
}

pub(super) fn rewritten(map: &[u8]) -> Vec<u8> {
    let (map, mut tidy) = (String::from_utf8_lossy(map), HEAD.to_owned());
    for (kind, codes) in [("codespacerange", 2), ("bfchar", 1), ("bfrange", 2)] {
        for section in map.split(&format!("begin{kind}")).skip(1) {
            let mut items = items(section.split("end").next().unwrap_or_default()).peekable();
            while items.peek().is_some() {
                let mut entry: Vec<String> =
                    items.by_ref().take(codes).map(|code| format!("<{code}>")).collect();
                let letters = |code: String| format!("<{code:0>4}>");
                if kind != "codespacerange" {
                    entry.push(match items.next() {
                        Some(open) if open == "[" => {
                            let list = items.by_ref().take_while(|item| item != "]").map(letters);
                            format!("[{}]", list.collect::<Vec<_>>().join(" "))
                        }
                        Some(code) => letters(code),
                        None => break,
                    });
                }
                _ = writeln!(tidy, "1 begin{kind}\n{}\nend{kind}", entry.join(" "));
            }
        }
    }
    (tidy + TAIL).into_bytes()
}
