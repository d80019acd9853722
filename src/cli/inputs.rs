//! The INPUT arguments, and the flags that say how to read them.
