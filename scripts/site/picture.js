// Takes docs/solve.png from dist/, late in a run: `node scripts/site/picture.js INSTANCE`.

import { fileURLToPath } from "node:url";
import { chromium, expect } from "@playwright/test";
import { chromiumOptions } from "../../tests/support/browsers.js";
import { button, configure, openInstance } from "../../tests/support/controls.js";
import { DIST, serve } from "./server.js";

const [instance] = process.argv.slice(2);
if (!instance) throw new Error("usage: node scripts/site/picture.js INSTANCE");

const [site, browser] = await Promise.all([serve(DIST), chromium.launch(chromiumOptions())]);
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(site.url);
  await openInstance(page, instance);
  await configure(page, { "Time limit (s)": 20, Workers: 1 });
  await button(page, "Start").click();
  await page.mouse.move(0, 0);
  const spent = () => page.getByRole("progressbar").getAttribute("value").then(Number);
  await expect.poll(spent, { timeout: 120_000, intervals: [100] }).toBeGreaterThan(0.93);
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/solve.png", import.meta.url)) });
} finally {
  await browser.close();
  await site.close();
}
