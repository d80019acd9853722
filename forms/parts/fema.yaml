# Parts that FEMA's forms share.
