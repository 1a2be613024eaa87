//! A short name for an instance's content, by which links and result files recognise it.

use kicktable_timetable::{Instance, Timetable};

/// Covers all that a search sees, and no labels. Links and files hold these, so the recipe must
/// never change. The leading letter keeps a spreadsheet from reading one as a number.
pub fn fingerprint(instance: &Instance, pins: &Timetable) -> String {
    let mut hash = Fnv(0xcbf2_9ce4_8422_2325);
    hash.list([instance.week.days.len() as u32, instance.week.periods.len() as u32]);
    hash.list(instance.daily_load.iter().flat_map(|load| [load.min, load.max]));
    hash.list([instance.courses.len(), instance.rooms.len()].map(|count| count as u32));
    for (id, course) in instance.course_ids().zip(&instance.courses) {
        hash.list([course.lectures, course.min_days, course.students, course.double_lectures.into()]);
        hash.list(course.teacher.map(|teacher| teacher.0));
        let closed = instance.week.slots().filter(|&slot| !instance.is_open(id, slot));
        hash.list(closed.flat_map(|slot| [slot.day.into(), slot.period.into()]));
        hash.list(course.unsuitable_rooms.iter().map(|room| room.0));
    }
    for room in &instance.rooms {
        let first_in_building = instance.rooms.iter().position(|other| other.building == room.building);
        hash.list([room.seats, first_in_building.unwrap_or(0) as u32]);
    }
    for curriculum in &instance.curricula {
        hash.list(curriculum.courses.iter().map(|course| course.0));
    }
    let pins = pins.lectures().iter();
    hash.list(pins.flat_map(|pin| [pin.course.0, pin.room.0, pin.slot.day.into(), pin.slot.period.into()]));
    format!("x{:012x}", hash.0 >> 16)
}

/// The 64-bit FNV-1a hash. The standard library's hashers may change between releases.
struct Fnv(u64);

impl Fnv {
    fn list(&mut self, numbers: impl IntoIterator<Item = u32>) {
        for byte in numbers.into_iter().chain([u32::MAX]).flat_map(u32::to_le_bytes) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use kicktable_timetable::{CourseId, Lecture, RoomId, Slot};

    use super::*;
    use crate::Example;

    fn after(change: fn(&mut Instance)) -> String {
        let mut instance = Example::Faculty.instance();
        change(&mut instance);
        fingerprint(&instance, &Timetable::default())
    }

    #[test]
    fn labels_do_not_count_and_the_recipe_is_frozen() {
        assert_eq!(after(|_| ()), "x433bb645f481");
        assert_eq!(after(|instance| instance.courses[0].name.push('!')), after(|_| ()));
    }

    #[test]
    fn every_fact_counts() {
        let changes: [fn(&mut Instance); 8] = [
            |_| (),
            |instance| instance.courses[3].students += 1,
            |instance| instance.courses[3].teacher = None,
            |instance| instance.courses[3].unavailable = instance.week.slots().collect(),
            |instance| instance.rooms[2].seats += 1,
            |instance| instance.rooms[0].building = "Annexe".into(),
            |instance| instance.curricula[1].courses.reverse(),
            |instance| instance.week.days.push("Saturday".into()),
        ];
        let mut prints = BTreeSet::from(changes.map(after));
        let pin = Lecture { course: CourseId(0), room: RoomId(0), slot: Slot { day: 0, period: 0 } };
        prints.insert(fingerprint(&Example::Faculty.instance(), &vec![pin].into()));
        assert_eq!(prints.len(), 9);
    }
}
