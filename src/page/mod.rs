//! What the web page asks of the core, as JSON in and JSON out.
