//! What the Incident Action Plan's forms share: the organization, assignments and advice.
