//! Which courses may not meet at the same time.

use crate::Instance;
use crate::bits::SparseMatrix;

/// The symmetric conflict matrix. No course conflicts with itself.
pub fn conflict_matrix(instance: &Instance, teachers_clash: bool) -> SparseMatrix {
    let by_teacher = if teachers_clash { instance.courses_by_teacher() } else { Vec::new() };
    let groups: Vec<_> =
        instance.curricula.iter().map(|curriculum| &curriculum.courses).chain(&by_teacher).collect();
    let count = instance.courses.len();
    let mut groups_of = vec![Vec::new(); count];
    // A large group is cheaper to add a word at a time than a pair at a time.
    let members = SparseMatrix::new(groups.len(), count, |group, row| {
        for course in groups[group].iter().map(|course| course.index()) {
            row[course / 64] |= 1 << (course % 64);
            groups_of[course].push(group);
        }
    });
    SparseMatrix::new(count, count, |course, row| {
        groups_of[course].iter().for_each(|&group| members.add_row_to(group, row));
        row[course / 64] &= !(1 << (course % 64));
    })
}
