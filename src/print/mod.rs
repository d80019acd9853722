//! A form's pages, from its template and the data.
