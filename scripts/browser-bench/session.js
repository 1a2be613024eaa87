// The built page in Chromium, with the instruments that the benchmarks read.

import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../tests/support/browsers.js";
import { button, whenText } from "../../tests/support/controls.js";
import { DIST, serve } from "../site/server.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ longestTask: number, wasm: { memory: WebAssembly.Memory }, clicked: number, dropped: number }} Probe */
/** @typedef {Window & typeof globalThis & { probe: Probe }} Probed */

/**
 * Runs `work` in a browser of its own, so that nothing is saved or cached from before.
 * @template T
 * @param {(page: Page) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withPage(work) {
  const site = await serve(DIST);
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(installProbe);
    await page.goto(site.url);
    // The download for offline use is no part of what is measured.
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
    return await work(page);
  } finally {
    await browser.close();
    await site.close();
  }
}

function installProbe() {
  const probe = /** @type {Probe} */ ({ longestTask: 0 });
  Object.assign(window, { probe });
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) probe.longestTask = Math.max(probe.longestTask, task.duration);
  }).observe({ type: "longtask" });
  addEventListener("TrunkApplicationStarted", (event) =>
    Object.assign(probe, /** @type {CustomEvent} */ (event).detail),
  );
  addEventListener("click", (event) => Object.assign(probe, { clicked: event.timeStamp }), true);
  addEventListener(
    "drop",
    (event) => Object.assign(probe, { dropped: event.timeStamp, longestTask: 0 }),
    true,
  );
}

/**
 * The longest main-thread task since the last call or drop, in ms. Chromium reports none under 50.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export function takeLongestTask(page) {
  return page.evaluate(async () => {
    const { probe } = /** @type {Probed} */ (window);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    const longest = probe.longestTask;
    probe.longestTask = 0;
    return Math.round(longest);
  });
}

/** @type {(bytes: number) => number} */
export const megabytes = (bytes) => Math.round(bytes / 1e5) / 10;

/**
 * The wasm memory of the largest solver worker, in MB. It never shrinks, so this is its peak.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export async function workerMemory(page) {
  const solvers = page.workers().filter((worker) => worker.url().includes("name=kicktable-worker"));
  // Once it has started, wasm-bindgen's loader just returns the module's exports.
  const sizes = solvers.map((worker) =>
    worker.evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)"),
  );
  if (sizes.length === 0) throw new Error("no solver worker is running");
  return megabytes(Math.max(...(await Promise.all(sizes)).map(Number)));
}

/**
 * Presses Stop, and gives the time from the click until the page says so, in ms.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export async function timeStop(page) {
  const status = await page.getByTestId("run-status").elementHandle();
  if (!status) throw new Error("the page shows no status");
  const [stopped] = await Promise.all([
    status.evaluate(whenText, { text: "Stopped", seconds: 60 }),
    button(page, "Stop").click(),
  ]);
  return Math.round(stopped - (await page.evaluate(() => /** @type {Probed} */ (window).probe.clicked)));
}
