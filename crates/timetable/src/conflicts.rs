//! Which courses may not meet at the same time.

use crate::bits::BitMatrix;
use crate::{CourseId, Instance};

/// The symmetric conflict matrix. No course conflicts with itself.
pub(crate) fn conflict_matrix(instance: &Instance, teachers_clash: bool) -> BitMatrix {
    let by_teacher = if teachers_clash { instance.courses_by_teacher() } else { Vec::new() };
    let groups = instance.curricula.iter().map(|curriculum| &curriculum.courses).chain(&by_teacher);
    let count = instance.courses.len();
    let mut matrix = BitMatrix::new(count, count);
    for group in groups {
        connect(&mut matrix, group);
    }
    for course in 0..count {
        matrix.remove(course, course);
    }
    matrix
}

fn connect(matrix: &mut BitMatrix, group: &[CourseId]) {
    let Some(first) = group.first() else { return };
    // A large group is cheaper to add a word at a time than a pair at a time.
    if group.len() <= matrix.row(first.index()).len() {
        for a in group {
            group.iter().for_each(|b| matrix.insert(a.index(), b.index()));
        }
        return;
    }
    let mut members = BitMatrix::new(1, matrix.row(first.index()).len() * 64);
    group.iter().for_each(|course| members.insert(0, course.index()));
    for course in group {
        matrix.merge(course.index(), members.row(0));
    }
}
