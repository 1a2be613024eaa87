//! Messages as JavaScript values.

use js_sys::{Array, Object, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::{Error, Serializer};
use wasm_bindgen::{JsCast, JsValue};

/// Messages have no version, so the page talks only to workers of its own build.
pub const BUILD_ID: &str = env!("KICKTABLE_BUILD_ID");

/// The two arguments of `postMessage`.
pub struct Encoded {
    /// Always an array of one, since a bare text is a worker's greeting or its panic.
    pub value: JsValue,
    pub transfer: Array,
}

pub fn encode(message: &impl Serialize) -> Encoded {
    // A set of weeks or a seed takes all 64 bits.
    let serializer = Serializer::new().serialize_large_number_types_as_bigints(true);
    let value = (message,).serialize(&serializer).expect("messages hold only plain data");
    let transfer = Array::new();
    collect_buffers(&value, &transfer);
    Encoded { value, transfer }
}

pub fn decode<T: DeserializeOwned>(value: JsValue) -> Result<T, Error> {
    serde_wasm_bindgen::from_value(value).map(|(message,)| message)
}

fn collect_buffers(value: &JsValue, buffers: &Array) {
    if let Some(bytes) = value.dyn_ref::<Uint8Array>() {
        buffers.push(&bytes.buffer());
    } else if let Some(object) = value.dyn_ref::<Object>() {
        Object::values(object).iter().for_each(|part| collect_buffers(&part, buffers));
    }
}

/// `#[serde(with = "bulk")]` sends a field as bytes, which change hands without a copy. As objects, a
/// large term or timetable would hold up the page.
pub(crate) mod bulk {
    use serde::de::DeserializeOwned;
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
    use serde_bytes::ByteBuf;

    pub(crate) fn serialize<S: Serializer>(data: &impl Serialize, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_bytes(&postcard::to_allocvec(data).map_err(ser::Error::custom)?)
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>, T: DeserializeOwned>(
        from: D,
    ) -> Result<T, D::Error> {
        postcard::from_bytes(&ByteBuf::deserialize(from)?).map_err(de::Error::custom)
    }
}
