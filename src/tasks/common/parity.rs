//! Counts that are known only up to an even number.

/// `most`, `most − 2` and so on: what Descartes' and Fourier's counts leave possible.
pub fn down_by_two(most: usize) -> Vec<usize> {
    (0..=most).rev().step_by(2).collect()
}
