//! Reading, checking and exporting data.
