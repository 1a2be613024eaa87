//! Bytes in, a model or located errors out.
