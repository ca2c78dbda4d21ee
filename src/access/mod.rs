//! Scanning, dwell and the tremor filter, with time as an argument.
