//! Which day of the week a name means.

use kicktable_project::text::fold;

/// English, Italian, German, French and Spanish.
const NAMES: [&str; 7] = [
    "monday lunedì lunedi montag lundi lunes",
    "tuesday martedì martedi dienstag mardi martes",
    "wednesday mercoledì mercoledi mittwoch mercredi miércoles miercoles",
    "thursday giovedì giovedi donnerstag jeudi jueves",
    "friday venerdì venerdi freitag vendredi viernes",
    "saturday sabato samstag samedi sábado sabado",
    "sunday domenica sonntag dimanche domingo",
];

/// 0 for Monday. The name may be cut short ("Thu") or in the plural ("Thursdays").
pub(crate) fn weekday(name: &str) -> Option<usize> {
    let name = fold(name);
    let fits = |full: &str| full.starts_with(&name) || name.strip_suffix('s') == Some(full);
    let mut days = (0..NAMES.len()).filter(|&day| NAMES[day].split(' ').any(fits));
    days.next().filter(|_| name.len() >= 2 && days.next().is_none())
}
