// Trunk's last step: adds the manual, the security policy and the service worker.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addManual } from "./manual.js";
import { addSecurityPolicy, addServiceWorker, SERVICE_WORKER } from "./site.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("Trunk runs this script: use `trunk build`");
const read = (/** @type {string} */ name) => readFileSync(join(folder, name), "latin1");

addManual(folder);
if (read("index.html").includes("__TRUNK_ADDRESS__")) {
  // `trunk serve` rewrites its reloading script, which no hash would fit, and a cache would hide each change.
  writeFileSync(join(folder, SERVICE_WORKER), "skipWaiting();\n");
} else {
  const build = read("kicktable-worker_bg.wasm").match(/build-[0-9a-f]{16}/)?.[0];
  if (!build) throw new Error("the solver's worker lacks the id that crates/bridge/build.rs makes");
  addSecurityPolicy(folder);
  addServiceWorker(folder, build);
}
