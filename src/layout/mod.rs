//! Templates and data to frames: measure, break, paint.
