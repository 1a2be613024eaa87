//! The frame of the page: the header, the view on show and the notices.

mod header;
mod notices;

use yew::prelude::*;

use crate::state::{View, use_screen};
use crate::storage::SavedState;

#[component]
pub(crate) fn App() -> Html {
    html! {
        <SavedState>
            <div class="app">
                <header::Header />
                <crate::link::LinkFollower />
                <crate::compare::LabProvider>
                    <crate::learn::Guide><Views /></crate::learn::Guide>
                </crate::compare::LabProvider>
            </div>
            <notices::Notices />
            // Components that work whichever view is on show.
            <crate::pool::Engine />
            <crate::offline::Offline />
            <crate::files::FileOpener />
        </SavedState>
    }
}

#[component]
fn Views() -> Html {
    let view = match use_screen().view {
        View::Solve => html! { <crate::solve::SolveView /> },

        View::Compare => html! { <crate::compare::CompareView /> },

        View::Data => html! { <crate::data::DataView /> },

        View::Learn => html! { <crate::learn::LearnView /> },
    };
    html! { <main>{view}</main> }
}
