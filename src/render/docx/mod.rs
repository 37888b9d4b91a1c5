//! Prints documents as Word files.
