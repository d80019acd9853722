//! What every command shares: selection, output files and reports.
