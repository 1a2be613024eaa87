// Makes dist/ from index.html and the compiled modules. `scripts/build` runs it.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { addSecurityPolicy, addServiceWorker } from "./site.js";

const STAGE = "target/site";
const BINDGEN = "target/debug/kicktable-bindgen";
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "simd"];
/** The Rust paths of what the first screen does not need. The page draws them only after `use_later_views`. */
const LATER_VIEWS = [
  "kicktable_events",
  "kicktable_lessons",
  "kicktable_web::advice::",
  "kicktable_web::compare::CompareView",
  "kicktable_web::compare::form",
  "kicktable_web::compare::lab::Lab>::follow::",
  "kicktable_web::compare::lab::Lab>::restore::",
  "kicktable_web::compare::race",
  "kicktable_web::compare::results",
  "kicktable_web::compare::status",
  "kicktable_web::data::",
  "kicktable_web::export::dialogs",
  "kicktable_web::files::import",
  "kicktable_web::files::questions",
  "kicktable_web::files::sheet_card",
  "kicktable_web::help::",
  "kicktable_web::learn::",
  "kicktable_web::storage::list::List",
  "kicktable_web::timetable::",
];
const LATER_PART = join(STAGE, "kicktable-web-later.wasm");
const NOT_LOADED =
  "Kicktable could not be loaded. Reload the page to try again; your saved work is untouched.";

const { KICKTABLE_BUILD_ID: build } = process.env;
const [modules, optimisation] = process.argv.slice(2);
if (!build || !modules) throw new Error("build the page with scripts/build");
const run = promisify(execFile);

/**
 * Puts a module and its loader on the stage.
 * @param {string} name
 * @param {"page" | "worker"} kind
 * @param {string} level Of wasm-opt.
 */
async function stage(name, kind, level) {
  await run(BINDGEN, [kind, join(modules, `${name}.wasm`), STAGE]);
  const wasm = join(STAGE, `${name}_bg.wasm`);
  if (kind === "page") await run(BINDGEN, ["split", wasm, LATER_PART, ...LATER_VIEWS]);
  if (optimisation !== "--optimise") return;
  // Copies of one generic function then lie side by side, where gzip finds what they share.
  const options = [level, "--reorder-functions-by-name", ...FEATURES.map((feature) => `--enable-${feature}`)];
  for (const part of kind === "page" ? [wasm, LATER_PART] : [wasm]) {
    await run("wasm-opt", [...options, part, "--output", part]);
  }
}

/**
 * Names the page's module by its content, so that no cache pairs an old one with a new page.
 * @returns {string} The tags that load and start it.
 */
function startingTags() {
  const files = [".js", "_bg.wasm", "-later.wasm"].map((ending) => ({
    ending,
    path: join(STAGE, `kicktable-web${ending}`),
  }));
  const hash = createHash("sha256");
  for (const { path } of files) hash.update(readFileSync(path));
  const stem = `kicktable-web-${hash.digest("hex").slice(0, 16)}`;
  for (const { ending, path } of files) renameSync(path, join(STAGE, stem + ending));
  // Users' scripts wait for this global and this event, so their names stay.
  return `  <link rel="modulepreload" href="./${stem}.js" />
    <link rel="preload" href="./${stem}_bg.wasm" as="fetch" type="application/wasm" crossorigin />
    <script type="module">
      import init, * as bindings from "./${stem}.js";
      ${readFileSync("web/scripts/later-views.js", "utf8")}
      const starting = init({ module_or_path: "./${stem}_bg.wasm" });
      offerViews("./${stem}-later.wasm", starting);
      const wasm = await starting.catch((error) => {
        if (!document.querySelector("dialog")) document.body.textContent = ${JSON.stringify(NOT_LOADED)};
        throw error;
      });
      window.wasmBindings = bindings;
      dispatchEvent(new CustomEvent("TrunkApplicationStarted", { detail: { wasm } }));
    </script>
  `;
}

function writeIndex() {
  const text = (/** @type {string} */ path) => readFileSync(path, "utf8");
  const html = text("index.html")
    .replace(/<link rel="stylesheet" href="(.+?)" \/>/g, (_, path) => `<style>${text(path)}</style>`)
    .replace(/<script type="module" src="(.+?)">/g, (_, path) => `<script type="module">${text(path)}`)
    .replaceAll('href="web/static/', 'href="./')
    .replace("</head>", () => `${startingTags()}</head>`);
  writeFileSync(join(STAGE, "index.html"), html);
}

rmSync(STAGE, { recursive: true, force: true });
mkdirSync(STAGE, { recursive: true });
await Promise.all([
  stage("kicktable-web", "page", "-O2"),
  stage("kicktable-worker", "worker", "-O3"),
  stage("kicktable-worker-general", "worker", "-O3"),
  stage("kicktable-adviser", "worker", "-O2"),
  stage("kicktable-files-worker", "worker", "-O2"),
]);
for (const path of ["web/static/icon.svg", "web/static/worker.js"])
  copyFileSync(path, join(STAGE, basename(path)));
writeIndex();
addSecurityPolicy(STAGE);
addServiceWorker(STAGE, build);
rmSync("dist", { recursive: true, force: true });
renameSync(STAGE, "dist");
