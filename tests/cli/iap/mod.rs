//! The Incident Action Plan's forms.
