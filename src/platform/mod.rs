//! Speech, and typing into other programs.
