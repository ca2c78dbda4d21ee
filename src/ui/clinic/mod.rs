//! The clinician's pages: statistics, assessment, simulation and reports.
