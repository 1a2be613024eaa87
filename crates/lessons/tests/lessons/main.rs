//! The lessons and the contest.

mod claims;
mod contest;
mod manual;
