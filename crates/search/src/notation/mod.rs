//! The text notation for strategies, such as `TS(T+R, tenure=20..30) > BestKick(2)`.

mod parser;
mod printer;

use crate::{Keep, Synergy};

const SWITCH: [(&str, bool); 2] = [("on", true), ("off", false)];
const KEEPS: [(&str, Keep); 2] = [("last", Keep::Last), ("better", Keep::Better)];

const SYNERGIES: [(&str, Synergy); 4] = [
    ("strict", Synergy::Strict),
    ("relaxed", Synergy::Relaxed),
    ("paired", Synergy::Paired),
    ("none", Synergy::None),
];
