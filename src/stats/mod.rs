//! Keystroke accounting and simulation.
