//! What a calculation costs by hand.
