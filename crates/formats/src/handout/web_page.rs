//! The timetable as one HTML file, for a department's site. It has no script and loads nothing.

use kicktable_project::{Audience, Handout, POSTER_STYLE, TooManyEntries, poster};
use maud::{DOCTYPE, PreEscaped, html};

const STYLE: &str = include_str!("web_page.css");

pub(crate) fn web_page(handout: &Handout) -> Result<String, TooManyEntries> {
    let (term, mut weeks) = (handout.term, Vec::new());
    for audience in Audience::ALL {
        weeks.push((audience, handout.agendas(audience, None)?));
    }
    weeks.retain(|(_, agendas)| !agendas.is_empty());
    let title = if term.name.is_empty() { "Timetable" } else { &term.name };
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                link rel="icon" href="data:,";
                title { (title) }
                style { (PreEscaped(POSTER_STYLE)) (PreEscaped(STYLE)) }
            }
            body {
                nav #weeks aria-label="Weeks" {
                    h1 { (title) }
                    @if let [headline, caveats @ ..] = handout.warnings() {
                        div .poster-caution {
                            strong { (headline) }
                            @for caveat in caveats { p { (caveat) } }
                        }
                    }
                    @for (audience, agendas) in &weeks {
                        h2 { (audience.label()) }
                        ul { @for agenda in agendas { li { a href={ "#" (anchor(*audience, agenda.name)) } { (agenda.name) } } } }
                    }
                }
                main {
                    @for (audience, agendas) in &weeks {
                        @for agenda in agendas {
                            div #(anchor(*audience, agenda.name)) {
                                a href="#weeks" { "All weeks" }
                                div tabindex="0" role="group" aria-label=(agenda.name) { (PreEscaped(poster(handout, agenda))) }
                            }
                        }
                    }
                }
            }
        }
    };
    Ok(page.into_string())
}

/// It goes by the name alone, so that a link to a week outlasts the next export.
fn anchor(audience: Audience, name: &str) -> String {
    let letter = |letter: char| match letter {
        ' ' => "-".to_owned(),
        _ if letter.is_alphanumeric() => letter.to_string(),
        _ => format!("_{:x}_", u32::from(letter)),
    };
    format!("{}-{}", audience.label().to_lowercase(), String::from_iter(name.chars().map(letter)))
}
