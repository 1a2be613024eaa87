// Starts the wasm worker that the query names. A worker's files keep their names, so their URLs
// carry the build id: a cache cannot then hand an old worker to a new page.

const query = new URLSearchParams(self.location.search);
// The adviser is the solver's program in another role.
const program =
  query.get("name") === "kicktable-files-worker" ? "kicktable-files-worker" : "kicktable-worker";
const version = `?build=${encodeURIComponent(query.get("build") ?? "")}`;

importScripts(`./${program}.js${version}`);
// A rejected promise would not reach the page's error handler.
wasm_bindgen({ module_or_path: `./${program}_bg.wasm${version}` }).catch(reportError);
