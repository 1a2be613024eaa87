// The Solve view, as a user works it.

import { expect } from "@playwright/test";
import { drop, nameOf } from "./files.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ formulation?: string, strategy?: string, seconds?: number, evaluations?: number, seed?: number, workers?: number }} Settings */

/**
 * Drops an instance and waits until it is the one on show.
 * @param {Page} page
 * @param {import("./files.js").Dropped} file
 */
export async function openInstance(page, file) {
  await drop(page, file);
  await expect(instanceMenu(page)).toHaveText(nameOf(file), { timeout: 120_000 });
}

/** @type {(page: Page) => import("@playwright/test").Locator} */
export const instanceMenu = (page) => page.locator(".instance-menu > button");

/**
 * @param {Page} page
 * @param {Settings} settings
 */
export async function configure(page, { formulation, strategy, seconds, evaluations, seed, workers }) {
  if (formulation) {
    const list = page.getByLabel("Formulation");
    const option = list.locator("option", { hasText: new RegExp(`^${formulation}\\b`, "i") });
    await list.selectOption({ label: await option.innerText() });
  }
  const fields = {
    Notation: strategy,
    "Time limit (s)": seconds,
    Evaluations: evaluations,
    Seed: seed,
    Workers: workers,
  };
  for (const [label, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const field = page.getByLabel(label, { exact: true });
    await field.fill(String(value));
    await expect(field, `${label} takes “${value}”`).not.toHaveAttribute("aria-invalid", "true");
  }
}

/** @type {(page: Page, name: string) => import("@playwright/test").Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/**
 * Presses Start and waits for the end of the run.
 * @param {Page} page
 * @param {Settings} settings
 */
export async function solve(page, settings) {
  await configure(page, settings);
  await button(page, "Start").click();
  await finished(page, settings.seconds);
}

/**
 * Watches for the change instead of polling, which would take time from the solver.
 * @param {Page} page
 */
export async function finished(page, seconds = 0) {
  await page
    .getByTestId("run-status")
    .evaluate(whenText, { text: "Finished", seconds: seconds + 120 }, { timeout: 0 });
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
