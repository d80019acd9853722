//! Frames to PDF bytes, and other people's PDFs. Nothing here knows about ICS.
