//! ICS 201, 202, 211 and 221, and the engine behind them.
