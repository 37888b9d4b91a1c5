//! Prints a lesson as slides.
