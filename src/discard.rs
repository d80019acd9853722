//! Freeing a large roster or document takes a good part of the time that making it did.

/// Frees `value` on another thread, which the end of the program does not wait for.
pub fn discard(value: impl Send + 'static) {
    rayon::spawn(|| drop(value));
}
