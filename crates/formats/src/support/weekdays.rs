//! Which day of the week a name means.

use kicktable_project::text::fold;

/// English, Italian, German, French, Spanish, Portuguese and Dutch.
const NAMES: [&str; 7] = [
    "monday lunedì lunedi montag lundi lunes segundafeira maandag",
    "tuesday martedì martedi dienstag mardi martes terçafeira tercafeira dinsdag",
    "wednesday mercoledì mercoledi mittwoch mercredi miércoles miercoles quartafeira woensdag",
    "thursday giovedì giovedi donnerstag jeudi jueves quintafeira donderdag",
    "friday venerdì venerdi freitag vendredi viernes sextafeira vrijdag",
    "saturday sabato samstag samedi sábado sabado zaterdag",
    "sunday domenica sonntag dimanche domingo zondag",
];

/// 0 for Monday. The name may be cut short ("Thu") or in the plural ("Thursdays").
pub(crate) fn weekday(name: &str) -> Option<usize> {
    let name = fold(name);
    match name.as_str() {
        "di" => return Some(1),
        "weds" => return Some(2),
        "do" => return Some(3),
        _ => {}
    }
    let fits = |full: &str| full.starts_with(&name) || name.strip_suffix('s') == Some(full);
    let mut days = (0..NAMES.len()).filter(|&day| NAMES[day].split(' ').any(fits));
    days.next().filter(|_| name.len() >= 2 && days.next().is_none())
}
