//! What a component draws while it has nothing to show.

use yew::prelude::*;

/// An empty text, which keeps the component's place among its siblings.
///
/// Yew 0.23 finds a component without any node through its next sibling. If one redraw removes that
/// sibling and adds another before the component, Yew inserts before the removed node and panics.
pub(crate) fn nothing() -> Html {
    Html::from("")
}
