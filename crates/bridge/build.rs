//! Makes the build id: a hash of all that the workers are built from.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs, io};

const SOURCES: [&str; 4] = ["Cargo.lock", "Cargo.toml", "crates", "web/static/worker.js"];
const SETTINGS: [&str; 2] = ["OPT_LEVEL", "CARGO_CFG_TARGET_FEATURE"];

fn hash_files(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_dir() {
        let mut paths = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        paths.sort();
        paths.iter().try_for_each(|path| hash_files(path, hasher))
    } else {
        fs::read(path).map(|bytes| bytes.hash(hasher))
    }
}

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    println!("cargo::rerun-if-changed=build.rs");
    // Native builds have no workers, and should not be repeated whenever any crate changes.
    if env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        SETTINGS.map(env::var_os).hash(&mut hasher);
        for source in SOURCES {
            let path = Path::new("../..").join(source);
            println!("cargo::rerun-if-changed={}", path.display());
            hash_files(&path, &mut hasher)?;
        }
    }
    // scripts/site/finish.js finds it by this form.
    println!("cargo::rustc-env=KICKTABLE_BUILD_ID=build-{:016x}", hasher.finish());
    Ok(())
}
