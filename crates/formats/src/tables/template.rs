//! A filled-in workbook to start from.

use rust_xlsxwriter::XlsxError;

use super::write::{Cell, add_table, new_workbook};

/// Each sheet's name and its rows, the header first, with `|` between cells.
const SHEETS: [(&str, &str); 7] = [
    (
        "Courses",
        "Course|Teacher|Lectures|Minimum days|Students|Curricula|Double lectures|Unsuitable rooms
        Calculus|Analysis lecturer|4|3|110|Mathematics 1; Physics 1|no
        Linear Algebra|Algebra lecturer|3|3|110|Mathematics 1; Physics 1|no
        Programming|Computing lecturer|2|1|28|Mathematics 1|yes|Main Hall; Room 101
        Mechanics|Physics lecturer|4|3|55|Physics 1|no
        Group Theory|Algebra lecturer|3|2|35|Mathematics 2|no
        Probability|Statistics lecturer|3|3|45|Mathematics 2|no
        Study Skills||1|1|25|Mathematics 2|no",
    ),
    (
        "Rooms",
        "Room|Seats|Building
        Main Hall|120|Central
        Room 101|60|Central
        Computer Lab|30|Annexe",
    ),
    (
        "Curricula",
        "Curriculum|Courses
        Mathematics 1
        Physics 1
        Mathematics 2
        Statistics minor|Probability; Programming",
    ),
    (
        "Unavailability",
        "Course|Teacher|Day|Period
        |Algebra lecturer|Friday|All day
        |Physics lecturer|Monday-Wednesday|09:00
        Programming||Tuesday; Thursday|14:00-17:30",
    ),
    (
        "Week",
        "Day|Start|End
        Monday|09:00|10:30
        Tuesday|11:00|12:30
        Wednesday|14:00|15:30
        Thursday|16:00|17:30
        Friday",
    ),
    (
        "Settings",
        "Setting|Value
        Name|Next term
        Daily minimum|2
        Daily maximum|4",
    ),
    (
        "Read me",
        "Sheet|How to fill it in
        All|Replace the examples with your data, save, and drop the file on Kicktable.
        |Only Courses and Rooms are required. Delete any other sheet that you do not need.
        |In a list, put semicolons between the items.
        Courses|Lectures: how many periods a week the course takes.
        |Minimum days: over how many days they should be spread.
        |Curricula: the groups of students who take the course. A group's courses never clash.
        |Double lectures: yes if lectures on one day should be side by side.
        |Unsuitable rooms: the course is never put in these.
        |Leave Teacher empty if nobody has been chosen yet.
        Rooms|Building: students are spared a change of building between two lectures in a row.
        Curricula|List a group's courses here or in the column Curricula of Courses, as you prefer.
        Unavailability|Name a course or a teacher, and when they cannot be taught or teach.
        |A period goes by its clock time or its number, counted from 1.
        Week|The days go down the first column, and the periods of every day down the other two.
        Settings|Daily minimum and maximum: the lectures that a curriculum should have on a day.",
    ),
];

pub(crate) fn template() -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook()?;
    for (title, text) in SHEETS {
        let mut rows = text.lines().map(|line| line.trim().split('|'));
        let headers: Vec<_> = rows.next().into_iter().flatten().collect();
        let cell = |text: &str| text.parse().map_or_else(|_| text.into(), Cell::Number);
        add_table(&mut workbook, title, &headers, rows.map(|row| row.map(cell).collect()))?;
    }
    workbook.save_to_buffer()
}
