//! Instances as tables: the sheets of a workbook, or a set of CSV files.

mod archive;
mod csv_file;
mod filling;
mod items;
mod lists;
mod matching;
mod sheet;
mod template;
mod times;
mod unavailability;
mod view;
mod vocabulary;
mod week;
mod workbook;
mod write;

use kicktable_model::{Formulation, Instance, Rules, heeding, limits};
pub(crate) use template::template;
pub(crate) use write::{Cell, add_table, new_workbook, write};

use items::Items;
use kicktable_project::reading::{Builder, PLACES, Report, Spot};
use kicktable_project::{Choice, Field, Project, SheetPreview, Table};
use sheet::Sheet;
use view::View;
use week::Settings;

/// The sheets of all the files that are read together.
#[derive(Default)]
pub(crate) struct Sheets {
    list: Vec<Sheet>,
}

impl Sheets {
    pub(crate) fn add_workbook(&mut self, name: &str, bytes: &[u8], report: &mut Report) {
        workbook::read(name, bytes, &mut self.list, report);
    }

    pub(crate) fn add_csv(&mut self, title: &str, text: &str, report: &mut Report) {
        let sheet = csv_file::read(title, text, &self.list, report);
        self.list.extend(sheet);
    }

    pub(crate) fn read(
        &self,
        fallback_name: &str,
        choices: &[Choice],
        previews: &mut Vec<SheetPreview>,
        report: &mut Report,
    ) -> Option<Project> {
        let whole = report.source();
        let mut views = Vec::new();
        for (sheet, position) in self.list.iter().zip(0..) {
            let view = View::new(sheet, choices.iter().find(|choice| choice.sheet == position));
            previews.push(view.preview());
            views.push(view);
        }
        let missing: Vec<_> = [Table::Courses, Table::Rooms]
            .into_iter()
            .filter(|&table| views.iter().all(|view| view.table != Some(table)))
            .collect();
        if views.iter().all(|view| view.table.is_none()) {
            return report.refuse(Spot::Whole, "this is no instance, project or solution, and no table in it has headers such as “Course” and “Lectures”");
        }
        for table in &missing {
            let label = table.label();
            report.error(
                Spot::Whole,
                format_args!(
                    "there are no {}: add a sheet or a CSV file named “{label}”, and open all files together",
                    label.to_lowercase()
                ),
            );
        }
        views.retain(|view| view.check(report));
        let is_usable = |table| views.iter().any(|view| view.table == Some(table));
        if !is_usable(Table::Courses) || !is_usable(Table::Rooms) {
            return None;
        }
        let of = |table| views.iter().filter(move |view| view.table == Some(table));

        check_places(of(Table::Courses), Field::Curricula, report)?;
        check_places(of(Table::Curricula), Field::Courses, report)?;
        let settings = Settings::read(of(Table::Settings), report);
        report.enter(&whole);
        let week = week::read(of(Table::Week), &settings, report);
        let mut builder = Builder::new(report, settings.name.unwrap_or(fallback_name), week);
        settings.apply_daily_load(&mut builder);
        let mut items = Items::new(builder);
        of(Table::Teachers).for_each(|view| items.read_teachers(view));
        of(Table::Rooms).for_each(|view| items.read_rooms(view));
        of(Table::Curricula).for_each(|view| items.name_curricula(view));
        of(Table::Courses).for_each(|view| items.read_courses(view));
        items.builder.check_lectures()?;
        of(Table::Curricula).for_each(|view| items.fill_curricula(view));
        of(Table::UnsuitableRooms).for_each(|view| items.read_unsuitable_rooms(view));
        unavailability::read(of(Table::Unavailability), &mut items);
        items.builder.report.enter(&whole);
        let instance = items.builder.finish_import()?;
        let rules = settings.formulation.map_or_else(|| own_rules(&instance), Formulation::rules);
        Some(Project { rules, ..Project::new(instance) })
    }
}

/// The rules of tables that name no formulation.
fn own_rules(instance: &Instance) -> Rules {
    heeding(Rules::default(), instance, None)
}

/// Whether the project's workbook is read under the project's rules.
pub(crate) fn holds_rules(project: &Project) -> bool {
    project.rules.formulation().is_some() || project.rules == own_rules(&project.instance)
}

/// Gives `None` if the lists in a column put too many courses in curricula.
fn check_places<'a>(
    views: impl Iterator<Item = &'a View<'a>>,
    lists: Field,
    report: &mut Report,
) -> Option<()> {
    let mut places = 0;
    for view in views {
        for (spot, list) in view.records(report).map(|record| record.cell(lists)) {
            places += lists::split(list, |_| false).len();
            report.within(spot, PLACES, places, limits::MEMBERSHIPS).then_some(())?;
        }
    }
    Some(())
}
