/** What the build tells the service worker: its id, a hash of all the files, and each file's own hash. */
declare const DEPLOYMENT: { build: string; hash: string; files: Record<string, string> };

/** Defined by the script that wasm-bindgen generates for a worker. */
declare function wasm_bindgen(options: { module_or_path: string }): Promise<unknown>;
