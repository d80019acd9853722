//! Which cards to print, on which stock.
