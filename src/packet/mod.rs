//! The operational period's packet: forms and attachments as one numbered document.
