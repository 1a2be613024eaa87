// The page has no switch that crashes it. These tests break the browser's functions under it instead.

import type { Page } from "@playwright/test";
import { chooseFormulation, instanceMenu } from "./support/controls.js";
import { enter, showTable } from "./support/data.ts";
import { expect, test } from "./support/index.ts";
import { button, configure, field, openTiny, PERFECT, runToEnd, solution } from "./support/solve.ts";

const notice = (page: Page) => page.getByRole("alertdialog", { name: "Kicktable has stopped working" });

/** Runs in the page. Yew panics when it next inserts a node. */
function refuseNodes() {
  Node.prototype.insertBefore = () => {
    throw new Error("refused");
  };
}

/** Runs in the page. Its next look at the clock runs into an `unreachable` instruction. */
function trapAtTheClock() {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  const sections = [1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11];
  const trapsOnStart = new WebAssembly.Module(new Uint8Array([...header, ...sections]));
  const { now } = Date;
  Date.now = () => {
    if (!new Error().stack?.includes("wasm-function")) return now();
    Date.now = now;
    return Number(new WebAssembly.Instance(trapsOnStart));
  };
}

test("a page whose module does not arrive says so", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to fetch|Failed to load|preload/);
  await page.route(/kicktable-web.*\.wasm/, (route) => route.abort());
  await page.goto("./");
  await expect(page.locator("body")).toContainText("Kicktable could not be loaded");
});

test("the Problems panel follows every change of formulation", async ({ page }) => {
  await page.goto("./");
  await configure(page, { Evaluations: 2_000_000, Workers: 1 });
  await runToEnd(page);
  await button(page, "Problems").click();
  for (const name of ["UD4", "UD2", "UD3", "PATAT02", "UD5", "UD1", "UD4"]) {
    await chooseFormulation(page, name);
    await expect(page.getByTestId("cost-double_lectures")).toHaveCount(name === "UD4" ? 1 : 0);
  }
});

test("a panic is told, and a reload brings back even the change that caused it", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/failed to (insert|append)/);
  await openTiny(page);
  await showTable(page, "Rooms");
  await enter(page, "Seats of Hall", 51);
  await page.evaluate(refuseNodes);
  await button(page, "Add room").click();

  await expect(notice(page)).toContainText("Your work is saved");
  await expect(notice(page)).toContainText(/panicked at .*failed to (insert|append)/s);
  await page.keyboard.press("Escape");
  await button(page, "Reload").click();
  await expect(page.getByTestId("best-cost")).toHaveText("0");
  expect(await solution(page)).toEqual(PERFECT);
  await showTable(page, "Rooms 3");
  await expect(field(page, "Seats of Hall")).toHaveValue("51");
});

test("so is a trap, and work that cannot be saved is not called saved", async ({ page, expectedErrors }) => {
  expectedErrors.push(/unreachable/);
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: null }));
  await openTiny(page);
  await expect(page.locator(".notices")).toContainText("not being saved");
  await page.evaluate(trapAtTheClock);
  await button(page, "Data").click();
  await expect(notice(page)).toContainText(/was not saving your work.*RuntimeError/s);
});

test("work that crashes Solve on opening is opened in Data", async ({ page, expectedErrors }) => {
  expectedErrors.push(/failed to (insert|append)/);
  await openTiny(page);
  // Only Solve has a progress bar.
  await page.addInitScript(() => {
    const { insertBefore } = Node.prototype;
    Node.prototype.insertBefore = function <T extends Node>(node: T, next: Node | null): T {
      if (node.nodeName === "PROGRESS") throw new Error("refused");
      return insertBefore.call(this, node, next) as T;
    };
  });
  await page.reload();
  await button(page, "Reload").click();
  await expect(field(page, "Name of Algebra")).toBeVisible();
  await expect(instanceMenu(page)).toHaveText("tiny.ctt");
  expect(await solution(page)).toEqual(PERFECT);
});

test("another script's error is no crash", async ({ page, expectedErrors }) => {
  expectedErrors.push(/an extension/);
  await openTiny(page);
  await page.evaluate(() => reportError(new Error("an extension")));
  await showTable(page, "Rooms");
  await expect(notice(page)).toBeHidden();
});
