//! How components reach the state. Each part has its own context, so that progress reports redraw
//! only what shows them.

use std::rc::Rc;

use yew::prelude::*;

use super::screen::{remember_home, remembered_home};
use super::trail::{use_trail, view_of_entry};
use super::{Action, Document, Notice, Run, Screen, Selection, State, View};
use crate::browser::take_crash_on_opening;

#[derive(Clone, PartialEq)]
pub(crate) struct Dispatch(UseReducerDispatcher<State>);

impl Dispatch {
    pub(crate) fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    pub(crate) fn notify(&self, notice: Notice) {
        self.send(Action::Notify(notice));
    }

    pub(crate) fn callback<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let dispatch = self.clone();
        Callback::from(move |input| dispatch.send(action(input)))
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Gives the document that the page opens with.
    pub(crate) first: Callback<(), Document>,
    pub(crate) children: Html,
}

#[component]
pub(crate) fn StateProvider(props: &Props) -> Html {
    let state = use_reducer(|| {
        // Work that Solve cannot draw would crash every reload, and could be neither changed nor exported.
        let has_crashed = take_crash_on_opening();
        let mut state =
            State::new(props.first.emit(()), if has_crashed { View::Data } else { remembered_home() });
        if !has_crashed && view_of_entry() == Some(View::Compare) {
            state.screen.show(View::Compare);
        }
        state
    });
    use_trail(&state.screen, Dispatch(state.dispatcher()));
    use_effect_with(state.screen.home, |&home| remember_home(home));
    html! {
        <ContextProvider<Dispatch> context={Dispatch(state.dispatcher())}>
            <ContextProvider<Screen> context={state.screen.clone()}>
                <ContextProvider<Rc<Document>> context={state.document.clone()}>
                    <ContextProvider<Rc<Run>> context={state.run.clone()}>
                        <ContextProvider<Rc<Selection>> context={state.selection.clone()}>
                            {props.children.clone()}
                        </ContextProvider<Rc<Selection>>>
                    </ContextProvider<Rc<Run>>>
                </ContextProvider<Rc<Document>>>
            </ContextProvider<Screen>>
        </ContextProvider<Dispatch>>
    }
}

const PROVIDED: &str = "every component is inside the StateProvider";

#[hook]
pub(crate) fn use_dispatch() -> Dispatch {
    use_context().expect(PROVIDED)
}

#[hook]
pub(crate) fn use_document() -> Rc<Document> {
    use_context().expect(PROVIDED)
}

#[hook]
pub(crate) fn use_run() -> Rc<Run> {
    use_context().expect(PROVIDED)
}

#[hook]
pub(crate) fn use_selection() -> Rc<Selection> {
    use_context().expect(PROVIDED)
}

#[hook]
pub(crate) fn use_screen() -> Screen {
    use_context().expect(PROVIDED)
}
