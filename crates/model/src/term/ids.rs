//! Positions in a term's lists, so that a room cannot be passed for a course.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use super::{Course, Curriculum, Lecture, Room, Teacher, Term};

macro_rules! ids {
    ($($id:ident: $list:ident of $item:ty, $all:ident;)*) => {$(
        #[doc = concat!("A position in [`Term::", stringify!($list), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $id(pub u32);

        impl $id {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Index<$id> for Term {
            type Output = $item;

            #[inline]
            fn index(&self, id: $id) -> &$item {
                &self.$list[id.index()]
            }
        }

        impl Term {
            pub fn $all(&self) -> impl ExactSizeIterator<Item = $id> + Clone + use<> {
                (0..self.$list.len()).map($id::new)
            }
        }
    )*};
}

ids! {
    CourseId: courses of Course, course_ids;
    LectureId: lectures of Lecture, lecture_ids;
    TagId: tags of String, tag_ids;
    TeacherId: teachers of Teacher, teacher_ids;
    CurriculumId: curricula of Curriculum, curriculum_ids;
    RoomId: rooms of Room, room_ids;
}
