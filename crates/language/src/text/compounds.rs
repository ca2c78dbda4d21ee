//! What the letters alone say about the parts of a compound.

/// Whether what follows a modifier is more than an ending. Two nouns are as short as one.
pub fn is_head_length(rest: &str) -> bool {
    rest.chars().nth(2).is_some() || matches!(rest, "ei" | "öl")
}
