//! Usage: ladder-web-bindgen MODULE FOLDER
//!
//! Writes the JavaScript that calls a module. This does the work of the `wasm-bindgen` command, but its version is
//! in the lock file, and it leaves out that command's test runner, which is slow to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("expected a module and a folder".into()) };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(true).remove_name_section(true);
    Ok(bindgen.generate(folder)?)
}
