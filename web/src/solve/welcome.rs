//! What a newcomer sees in place of an empty grid: what this is, a finished week, and three ways on.

use kicktable_examples::Example;
use kicktable_project::{Audience, Export};
use yew::prelude::*;

use super::about::{HEADLINE, about};
use crate::export::use_export;
use crate::files::pick;
use crate::state::{Action, View, use_dispatch, use_document};
use crate::ui::Icon;
use crate::week::WeekLayout;

#[component]
pub(super) fn Welcome() -> Html {
    let (dispatch, term, export) = (use_dispatch(), use_document().term().clone(), use_export());
    let layout =
        use_memo((), |()| WeekLayout::new(&term, &Example::faculty_timetable(), (Audience::Curricula, 0)));
    let show = |view| dispatch.callback(move |_| Action::Show(view));
    let open_own = dispatch.callback(|event| {
        pick(event);
        Action::Show(View::Timetable)
    });
    html! {
        <>
            <section class="card welcome" aria-label="Welcome">
                <h2>{HEADLINE}</h2>
                {about()}
                <p class="first-step">
                    {"Press "}<strong>{"Start"}</strong>{" to build one like this, or drop a file of your own anywhere."}
                </p>
                <h3 class="eyebrow">{format!("{} · {}", term.name, term.curricula[0].name)}</h3>
                <div class="frame-of-week" tabindex="0" role="group" aria-label="The week">
                    <div class="sheet-of-week" style={layout.style.clone()}>
                        {layout.frame(&term)}
                        for block in &layout.blocks {
                            <div class="block" style={block.style.clone()}>{block.words()}</div>
                        }
                    </div>
                </div>
            </section>
            <nav class="ways" aria-label="Ways on">
                <section class="card stack">
                    <h2>{"See how it works"}</h2>
                    <p class="muted">{"Short lessons on local search, one move at a time."}</p>
                    <button type="button" class="button" onclick={show(View::Learn)}>{"Take the lessons"}</button>
                </section>
                <section class="card stack">
                    <h2>{"Do research"}</h2>
                    <p class="muted">{"Race strategies, or test them over instances and seeds."}</p>
                    <button type="button" class="button" onclick={show(View::Compare)}>{"Compare strategies"}</button>
                </section>
                <section class="card stack">
                    <h2>{"Timetable your term"}</h2>
                    <p class="muted">{"Bring a spreadsheet as you keep it, or a FET file. Nothing leaves this machine."}</p>
                    <button type="button" class="button" onclick={open_own}>{Icon::Upload.html()}{"Use my own data"}</button>
                    <button type="button" class="button quiet" onclick={export.reform(|_| Export::Template)}>
                        {Icon::Download.html()}{"Get a workbook to fill in"}
                    </button>
                </section>
            </nav>
        </>
    }
}
