//! The parts of a rule, for whatever reads, writes or checks rules without knowing their kinds.

use super::{Bounds, Common, Per, Rooms};
use crate::{Filter, Lectures, People, RoomId, TagId, Times};

pub(super) trait Value {
    /// What it is until it is given.
    fn blank() -> Self;
    fn field(&mut self) -> Field<'_>;
}

macro_rules! values {
    ($($variant:ident($value:ty) = $blank:expr,)*) => {
        pub enum Field<'a> {
            $($variant(&'a mut $value),)*
        }

        $(impl Value for $value {
            fn blank() -> Self {
                $blank
            }

            fn field(&mut self) -> Field<'_> {
                Field::$variant(self)
            }
        })*
    };
}

values! {
    Lectures(Lectures) = Lectures::Matching(Filter::default()),
    People(People) = People::EveryTeacher,
    Bounds(Bounds) = Bounds::at_least(0),
    Number(u32) = 0,
    OptionalNumber(Option<u32>) = None,
    Flag(bool) = false,
    Tag(TagId) = TagId(0),
    OptionalTag(Option<TagId>) = None,
    Times(Times) = Times::default(),
    OptionalTimes(Option<Times>) = None,
    Room(RoomId) = RoomId(0),
    Rooms(Rooms) = Rooms::Any,
    Per(Per) = Per::Day,
    Common(Common) = Common::Start,
}

impl Field<'_> {
    /// Whether a rule makes sense without it.
    pub fn is_optional(&self) -> bool {
        matches!(
            self,
            Self::OptionalNumber(_) | Self::Flag(_) | Self::OptionalTag(_) | Self::OptionalTimes(_)
        )
    }
}
