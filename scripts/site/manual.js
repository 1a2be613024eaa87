// Has crates/manual write the manual.

import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** These are meant for the page's wasm, and the manual's writer runs on this machine. */
const FOR_WASM = ["CARGO_BUILD_TARGET", "CARGO_ENCODED_RUSTFLAGS", "CARGO_UNSTABLE_BUILD_STD", "RUSTFLAGS"];

/** @param {string} folder The site's. */
export function addManual(folder) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOR_WASM.includes(name)));
  const words = ["run", "--quiet", "--package", "kicktable-manual", "--", join(folder, "manual")];
  execFileSync("cargo", words, { env, stdio: "inherit" });
}
