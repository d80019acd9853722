//! Agency editions, deployment paperwork and the user's own templates.
