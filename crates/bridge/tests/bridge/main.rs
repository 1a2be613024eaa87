//! The crate's tests, as one program: each further one would be linked by itself.

mod draws;
mod service;
