//! A step of a lesson.

use std::fmt;

use crate::LinkError;
use crate::fields::{Fields, write};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonLink {
    /// Its key. An empty one is the first lesson's.
    pub lesson: String,
    /// From 0, though links count from 1.
    pub step: usize,
    /// The notation of a class's own rings.
    pub rings: Vec<String>,
}

impl fmt::Display for LessonLink {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let rings = self.rings.iter().map(|ring| ("ring", ring.clone()));
        write(
            f,
            [("lesson", self.lesson.clone())]
                .into_iter()
                .chain(rings)
                .chain([("step", (self.step + 1).to_string())]),
        )
    }
}

impl LessonLink {
    pub(crate) fn read(fields: &Fields) -> Result<Self, LinkError> {
        Ok(Self {
            lesson: fields.text("lesson")?,
            step: fields.count("step")? - 1,
            rings: fields.all("ring").collect(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Link;

    #[test]
    fn version_1_reads_and_writes_as_it_always_did() {
        let text = "v=1&lesson=ring&ring=HC%28T%2BR%29&ring=TS%28T%29&step=1";
        let link =
            LessonLink { lesson: "ring".into(), step: 0, rings: vec!["HC(T+R)".into(), "TS(T)".into()] };
        assert_eq!((link.to_string(), text.parse()), (text.to_owned(), Ok(Link::Lesson(link))));
        assert!((0..text.len()).all(|end| text[..end].parse::<Link>().is_err()));
    }
}
