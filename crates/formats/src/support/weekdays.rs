//! Which day of the week a name means.

use kicktable_project::text::fold;

/// English, German, Dutch, Italian, French, Spanish and Portuguese, each from Monday on.
const LANGUAGES: [&str; 7] = [
    "monday tuesday wednesday/weds thursday friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "lunedì/lunedi martedì/martedi mercoledì/mercoledi giovedì/giovedi venerdì/venerdi sabato domenica",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miércoles/miercoles jueves viernes sábado/sabado domingo",
    "segundafeira terçafeira/tercafeira quartafeira quintafeira sextafeira sábado/sabado domingo",
];

/// The days that a folded name may be in one language.
fn meanings(name: &str, language: &str) -> impl Iterator<Item = usize> {
    let fits = move |full: &str| full.starts_with(name) || name.strip_suffix('s') == Some(full);
    let days = language.split(' ').zip(0..).filter(move |_| name.len() >= 2);
    days.filter(move |(spellings, _)| spellings.split('/').any(fits)).map(|(_, day)| day)
}

fn the_only(mut days: impl Iterator<Item = usize>) -> Option<usize> {
    days.next().filter(|&first| days.all(|other| other == first))
}

/// 0 for Monday. The name may be cut short ("Thu") or in the plural ("Thursdays"). Alone, "Di" and "Do"
/// are German.
pub(crate) fn weekday(name: &str) -> Option<usize> {
    match fold(name).as_str() {
        "di" => Some(1),
        "do" => Some(3),
        name => the_only(LANGUAGES.iter().flat_map(|language| meanings(name, language))),
    }
}

/// The same for all the days of a week, which tell one another's language: after "Vi" and "Sa", "Do" is
/// Sunday. A name may have other words, as "Monday A" has.
pub(crate) fn weekdays(names: &[String]) -> Vec<Option<usize>> {
    let read = |day_of: &dyn Fn(&str) -> Option<usize>| {
        Vec::from_iter(names.iter().map(|name| name.split([' ', '-']).find_map(day_of)))
    };
    let readings = LANGUAGES.map(|language| read(&|word| the_only(meanings(&fold(word), language))));
    let span = |days: &Vec<Option<usize>>| -> usize {
        days.iter().flatten().zip(days.iter().flatten().skip(1)).map(|(day, next)| (next + 7 - day) % 7).sum()
    };
    readings
        .into_iter()
        .filter(|days| !days.contains(&None))
        .min_by_key(span)
        .unwrap_or_else(|| read(&weekday))
}
