//! Templates: read from YAML and checked against the data's shape.
