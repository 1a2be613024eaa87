//! Writes the JavaScript that loads a wasm module. `Cargo.lock` keeps it at the page's version.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [kind, module, folder] = &arguments[..] else {
        return Err("usage: kicktable-bindgen page|worker MODULE FOLDER".into());
    };
    let mut bindgen = Bindgen::new();
    if kind == "page" { bindgen.web(true) } else { bindgen.no_modules(true) }?;
    Ok(bindgen.input_path(module).generate(folder)?)
}
