//! Prepares a wasm module for the browser: writes the JavaScript that loads it, or splits it in two.
//! `Cargo.lock` keeps wasm-bindgen at the page's version.

mod split;

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "usage: kicktable-bindgen page|worker MODULE FOLDER, or split MODULE LATER PATH...";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments[..] {
        [kind, module, later, paths @ ..] if kind == "split" => {
            let [first_part, later_part] = split::split(&std::fs::read(module)?, paths)?;
            std::fs::write(module, first_part)?;
            Ok(std::fs::write(later, later_part)?)
        }
        [kind, module, folder] => {
            let mut bindgen = Bindgen::new();
            if kind == "page" { bindgen.web(true) } else { bindgen.no_modules(true) }?;
            Ok(bindgen.input_path(module).generate(folder)?)
        }
        _ => Err(USAGE.into()),
    }
}
