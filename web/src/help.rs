//! What each view is for, and how it is worked. Each topic leads on into the manual.

use yew::prelude::*;

use crate::state::View;
use crate::ui::{Dialog, Segmented};

/// A heading, its place in the manual, and the gist.
type Topic = (&'static str, &'static str, &'static str);

const PAGES: [(View, &str, &[Topic]); 5] = [
    (
        View::Timetable,
        "Timetable",
        &[
            (
                "Begin",
                "spreadsheets.html",
                "Drop a spreadsheet or a FET file anywhere on the page, or type the term in under Data. Drop last term's timetable after it, to start from that.",
            ),
            (
                "Make it",
                "timetable.html#making-it",
                "Make timetable starts afresh, and stops when more time is unlikely to help. Improve goes on from what you have. The verdict says among whom nothing clashes, and what was not checked.",
            ),
            (
                "Move a lecture",
                "timetable.html#moving-lectures",
                "Drag it, or choose it and then a time. Each time tells what the move would do. With keys: Enter takes a lecture, the arrows aim, Enter puts it down, Esc lets go and P pins.",
            ),
            (
                "Keep and mend",
                "timetable.html#changing-the-data",
                "A pinned lecture stays where it is. After a change, Repair moves as few others as it can. Ctrl+Z undoes anything.",
            ),
            (
                "When it cannot be done",
                "timetable.html#when-it-cannot-be-done",
                "The page names what conflicts, and offers to soften it. A proof is certain. A hint tells only where the trouble kept coming up.",
            ),
            (
                "Hand it out",
                "files.html#hand-outs",
                "Export prints the weeks, and writes a web page, calendars or a workbook. From then on, the changes are listed beside the week.",
            ),
        ],
    ),
    (
        View::Data,
        "Data",
        &[
            (
                "Courses and lectures",
                "terms.html#the-model",
                "A course has so many lectures a week, each so many periods long. Under Lectures one can have its own teachers, length, kind or weeks.",
            ),
            (
                "Curricula",
                "terms.html#the-model",
                "A curriculum is a year or a group of students. Its lectures never clash with each other, or with those of the groups within it.",
            ),
            (
                "Times",
                "timetable.html#changing-the-data",
                "Choose a teacher, room, curriculum or course, and paint its times. Unavailable ones are never used. Disliked and preferred ones are wishes.",
            ),
            (
                "Rules",
                "terms.html#the-model",
                "A must has to hold. A wish is met where it can be, and sooner the more it weighs. Click a rule to change it.",
            ),
            (
                "Your work",
                "publishing.html#saved-work",
                "It is saved in this browser as you go, and never leaves this machine. For a copy, export the project.",
            ),
        ],
    ),
    (
        View::Solve,
        "Solve",
        &[
            (
                "Run",
                "page.html#running-a-search",
                "Start builds a timetable with the strategy at the side. Step makes one move, and the speed slider slows the search until it can be watched.",
            ),
            (
                "Score",
                "strategies.html#costs",
                "Violations count broken hard rules, and come first. Cost adds up the soft ones under the chosen formulation.",
            ),
            (
                "Strategy",
                "page.html#the-ring",
                "Runners such as hill climbing, tabu search and annealing take turns in a ring. Kickers shake the timetable between them. Choose one in the picture to change it, or write the notation.",
            ),
            (
                "Curve",
                "page.html#the-curve",
                "It shows the cost that the search is working on, and the best so far. The dashed line is the best known.",
            ),
            (
                "Repeat",
                "page.html#budget-and-workers",
                "With a budget in evaluations, the same seed gives the same timetable. A link holds the settings.",
            ),
        ],
    ),
    (
        View::Compare,
        "Compare",
        &[
            (
                "Race",
                "experiments.html#on-the-page",
                "Several strategies run on the open data, and their curves share one chart.",
            ),
            (
                "Experiment",
                "experiments.html#reading-the-summary",
                "Each strategy runs on each instance with several seeds. Braces sweep a setting, as in TS(T+R, tenure={5,10,20}). A sentence says who wins.",
            ),
            (
                "Results",
                "experiments.html#the-csv-file",
                "They are saved as CSV. Drop such files here, several at once, to read them together.",
            ),
        ],
    ),
    (
        View::Learn,
        "Learn",
        &[
            (
                "Lessons",
                "teaching.html#the-lessons",
                "Each step shows one idea of local search, run by the real solver on an example. Your own work is not touched.",
            ),
            (
                "Keys",
                "teaching.html#links",
                "The arrow keys, Page Up and Page Down, and so a clicker, go from step to step. Space pauses a figure, or plays it again. Each step has a link of its own.",
            ),
            (
                "The contest",
                "teaching.html",
                "Set the rules, and Copy link gives them to the class. Paste their links into one table, and Save CSV.",
            ),
        ],
    ),
];

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Its page comes first.
    pub(crate) view: View,
    pub(crate) onclose: Callback<()>,
}

#[component]
pub(crate) fn HelpDialog(Props { view, onclose }: &Props) -> Html {
    let page = use_state(|| PAGES.iter().position(|(own, ..)| own == view).unwrap_or_default());
    let turner = page.setter();
    html! {
        <Dialog title="Help" {onclose}>
            <Segmented label="Help on" options={PAGES.map(|(_, name, _)| name.into()).to_vec()} selected={*page} onchange={move |place| turner.set(place)} />
            for &(heading, place, text) in PAGES[*page].2 {
                <div><h3>{manual_link(place, heading)}</h3><p>{text}</p></div>
            }
            <p class="help">{"Each heading opens its part of "}{manual_link("index.html", "the manual")}{"."}</p>
        </Dialog>
    }
}

/// It opens in a tab of its own, since leaving the page would end a run.
pub(crate) fn manual_link(place: &'static str, words: &'static str) -> Html {
    html! { <a href={format!("manual/{place}")} target="_blank">{words}</a> }
}
