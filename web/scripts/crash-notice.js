// Tells the user when the page's WebAssembly has crashed or not arrived. Yew may never draw after that,
// so this is plain JavaScript.

/** web/src/browser/crash.rs reads it. */
const CRASHED_ON_OPENING = "kicktable-crashed-on-opening";
/** A frame of WebAssembly, as Chromium and Firefox or as Safari print it. */
const WASM_FRAME = /wasm-function\[|\[wasm code\]/;

const NOTICE = `
  <div class="stack">
    <h2 id="crash-title">Kicktable has stopped working</h2>
    <p id="crash-advice"></p>
    <details>
      <summary>What went wrong</summary>
      <p class="code"></p>
    </details>
    <div class="row"><button type="button" class="button primary push" autofocus>Reload</button></div>
  </div>`;
const SAVED = "Your work is saved in this browser, and a reload brings it back.";
const NOT_SAVED = "The browser was not saving your work, so a reload brings back only what it saved before.";
const NOT_LOADED =
  "Kicktable could not be loaded. Reload the page to try again; your saved work is untouched.";

let hasCrashed = false;
let wasUsed = false;

/**
 * Whatever is thrown through WebAssembly leaves it half-way. Other errors, such as a worker's or a
 * browser extension's, do the page no harm.
 * @param {unknown} error
 */
function isCrash(error) {
  return (
    error instanceof WebAssembly.RuntimeError ||
    (error instanceof Error && WASM_FRAME.test(error.stack ?? ""))
  );
}

/** Has the page save at once, as it does when it is left. It objects to leaving if saving fails. */
function saveWork() {
  return dispatchEvent(new Event("beforeunload", { cancelable: true }));
}

function noteCrashOnOpening() {
  try {
    sessionStorage.setItem(CRASHED_ON_OPENING, "yes");
  } catch {
    // With storage blocked, a reload restores no work that could crash it again.
  }
}

/** @type {(advice: string, cause: string) => void} */
function showNotice(advice, cause) {
  const dialog = document.createElement("dialog");
  dialog.className = "dialog crash";
  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-labelledby", "crash-title");
  dialog.setAttribute("aria-describedby", "crash-advice");
  dialog.innerHTML = NOTICE;
  dialog.querySelector("#crash-advice")?.append(advice);
  dialog.querySelector(".code")?.append(cause);
  dialog.querySelector("button")?.addEventListener("click", () => location.reload());
  // Escape would uncover a page that looks alive.
  dialog.addEventListener("close", () => dialog.showModal());
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {unknown} error */
function report(error) {
  if (hasCrashed) return;
  hasCrashed = true;
  if (!wasUsed) noteCrashOnOpening();
  showNotice(saveWork() ? SAVED : NOT_SAVED, String(error));
}

for (const use of ["pointerdown", "keydown", "input", "drop"]) {
  addEventListener(use, () => (wasUsed = true), { capture: true, once: true });
}
addEventListener("error", ({ error }) => {
  if (isCrash(error)) report(error);
  // Trunk sets this once the page has started. If it starts after all, Yew clears the body.
  else if (!hasCrashed && !("wasmBindings" in window)) document.body.textContent = NOT_LOADED;
});
addEventListener("unhandledrejection", ({ reason }) => {
  // A DOMException here is a browser's refusal that nobody waited for, and has unwound nothing.
  if (isCrash(reason) && !(reason instanceof DOMException)) report(reason);
});
