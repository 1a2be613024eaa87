//! The text notation for strategies, such as `TS(T+R, tenure=20..30) > BestKick(2)`.

mod parser;
mod printer;

use crate::Synergy;

const SYNERGIES: [(&str, Synergy); 4] = [
    ("strict", Synergy::Strict),
    ("relaxed", Synergy::Relaxed),
    ("paired", Synergy::Paired),
    ("none", Synergy::None),
];
