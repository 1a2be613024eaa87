//! The size of an element, for what is drawn to fit it.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// In CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Size {
    pub(crate) width: f64,
    pub(crate) height: f64,
    /// The element's font size, which grows in presentation mode.
    pub(crate) em: f64,
}

impl Size {
    fn of(element: &Element) -> Self {
        let style = gloo::utils::window().get_computed_style(element).ok().flatten();
        let font_size = style.and_then(|style| style.get_property_value("font-size").ok());
        let em = font_size.map_or(0.0, |size| js_sys::parse_float(&size));
        Self { width: element.client_width().into(), height: element.client_height().into(), em }
    }
}

/// All zero until the element, which must last as long as the component, has been laid out.
#[hook]
pub(crate) fn use_size(node: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || setter.set(Size::of(&measured)));
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    *size
}
