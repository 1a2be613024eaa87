// Loads the part of the page's module that its first screen does not need. web/src/later.rs
// is the other side, and scripts/bindgen/src/split.rs makes the part.

/**
 * @param {string} url Of the later part.
 * @param {Promise<WebAssembly.Exports>} starting The first part's exports.
 */
export function offerViews(url, starting) {
  /** @type {WebAssembly.Exports} */
  let first;
  const started = starting.then((exports) => {
    first = exports;
  });
  started.catch(() => {});

  async function load() {
    const response = await fetch(url);
    if (!response.ok) throw new Error(response.statusText);
    const bytes = await response.arrayBuffer();
    await started;
    await WebAssembly.instantiate(bytes, { first });
  }

  /** Its caller is in the middle of a call, so this cannot wait. Only text can be had that way. */
  function loadNow() {
    console.error("A view's code was called before it had been loaded.");
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    const bytes = Uint8Array.from(request.responseText, (letter) => letter.charCodeAt(0));
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { first });
  }

  Object.assign(window, { kicktableViews: { load, loadNow } });
}
