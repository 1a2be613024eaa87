//! Index types, so that a room cannot be passed for a course.

use std::ops::Index;

use serde::{Deserialize, Serialize};

use crate::{Course, Curriculum, Instance, Room, Teacher};

macro_rules! id {
    ($id:ident, $item:ty, $field:ident, $all:ident) => {
        #[doc = concat!("A position in [`Instance::", stringify!($field), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $id(pub u32);

        impl $id {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl Index<$id> for Instance {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.index()]
            }
        }

        impl Instance {
            pub fn $all(&self) -> impl ExactSizeIterator<Item = $id> + Clone + use<> {
                (0..self.$field.len()).map($id::new)
            }
        }
    };
}

id!(CourseId, Course, courses, course_ids);
id!(RoomId, Room, rooms, room_ids);
id!(TeacherId, Teacher, teachers, teacher_ids);
id!(CurriculumId, Curriculum, curricula, curriculum_ids);
