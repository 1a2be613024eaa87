// The page's controls, for the tests and for the benchmarks, which Node runs without compiling.

import { expect } from "@playwright/test";
import { drop, nameOf } from "./files.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("@playwright/test").Locator} Locator */
/** @typedef {Record<string, string | number>} Settings Values by their fields' labels. */

/** @type {(page: Page, name: string) => Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(page: Page | Locator, label: string) => Locator} */
export const field = (page, label) => page.getByLabel(label, { exact: true });

/** @type {(page: Page) => Locator} */
export const instanceMenu = (page) => page.locator(".instance-menu > button");

/**
 * Drops an instance and waits until it is the one on show.
 * @param {Page} page
 * @param {import("./files.js").Dropped} file
 */
export async function openInstance(page, file) {
  await drop(page, file);
  await expect(instanceMenu(page)).toHaveText(nameOf(file), { timeout: 120_000 });
}

/** @type {(page: Page, settings: Settings) => Promise<void>} */
export async function configure(page, settings) {
  for (const [label, value] of Object.entries(settings)) await field(page, label).fill(String(value));
}

/** @type {(page: Page, name: string) => Promise<void>} */
export async function chooseFormulation(page, name) {
  const list = field(page, "Formulation");
  const option = list.locator("option", { hasText: new RegExp(`^${name}\\b`, "i") });
  await list.selectOption({ label: await option.innerText() });
}

/**
 * Fills in the settings, presses Start and waits for the end of the run. It watches for that
 * instead of polling, which would take time from the solver.
 * @param {Page} page
 * @param {Settings} settings
 */
export async function solve(page, settings) {
  await configure(page, settings);
  await expect(page.locator("[aria-invalid=true]"), "a setting is refused").toHaveCount(0, { timeout: 1000 });
  await button(page, "Start").click();
  const seconds = Number(settings["Time limit (s)"] ?? 0) + 120;
  await page.getByTestId("run-status").evaluate(whenText, { text: "Finished", seconds });
}

/**
 * Runs in the page, and gives the time at which the element came to read `text`.
 * @param {Element} element
 * @param {{ text: string, seconds: number }} wanted
 * @returns {Promise<number>}
 */
export function whenText(element, { text, seconds }) {
  return new Promise((resolve, reject) => {
    const check = () => element.textContent === text && resolve(performance.now());
    new MutationObserver(check).observe(element, { subtree: true, childList: true, characterData: true });
    setTimeout(() => reject(new Error(`it reads “${element.textContent}”, not “${text}”`)), seconds * 1000);
    check();
  });
}
