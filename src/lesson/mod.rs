//! What the slides of a lesson say.
