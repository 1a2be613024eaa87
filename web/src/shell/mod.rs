//! The frame of the page: the header, the view on show and the notices.

mod copy_link;
mod focus;
mod header;
mod link_follower;
mod notices;

use yew::prelude::*;

use crate::state::{View, use_screen};
use crate::storage::SavedState;

#[component]
pub(crate) fn App() -> Html {
    focus::use_focus_on_click();
    html! {
        <SavedState>
            <div class="app">
                <crate::compare::LabProvider>
                    <header::Header />
                    <link_follower::LinkFollower />
                    <Views />
                    <Files />
                </crate::compare::LabProvider>
            </div>
            <crate::presenting::Presenting />
            <notices::Notices />
            // Components that work whichever view is on show.
            <crate::pool::Engine />
            <crate::offline::Offline />
        </SavedState>
    }
}

#[component]
fn Views() -> Html {
    let view = use_screen().view;
    let view = match view {
        View::Solve => html! { <crate::solve::SolveView /> },
        View::Timetable => html! { <crate::timetable::TimetableView /> },

        View::Compare => html! { <crate::compare::CompareView /> },

        View::Data => html! { <crate::data::DataView /> },

        View::Learn => html! { <crate::learn::LearnView /> },
    };
    html! { <main>{view}</main> }
}

#[component]
fn Files() -> Html {
    let lab = crate::compare::use_lab();
    let onresults = use_callback((), move |files, ()| lab.open_files(files));
    html! { <crate::files::FileOpener {onresults} /> }
}
