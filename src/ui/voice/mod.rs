//! Speaking in the window, and the pages for the voice and the phrases.
