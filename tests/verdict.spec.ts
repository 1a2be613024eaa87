// A verdict says whom it covers, and which timetable it is of.

import type { Page } from "@playwright/test";
import { chooseFormulation } from "./support/controls.js";
import { showTable } from "./support/data.ts";
import { expect, test } from "./support/index.ts";
import { button, configure, expectStatus, openTiny, runToEnd, step } from "./support/solve.ts";

const verdict = (page: Page) => page.getByTestId("verdict");
const covers = (page: Page) => page.getByTestId("verdict-covers");
const GREEN = /tone-success/;
const COSTLY = { "Botany Lab 1 1": "Botany Hall 1 1" };

async function remove(page: Page, table: string, ...names: string[]) {
  await showTable(page, table);
  for (const name of names) await button(page, `Remove ${name}`).click();
  await button(page, "Solve").click();
}

async function stepBackAndReturn(page: Page) {
  await button(page, "Step back").click();
  await expect(button(page, "Current")).toHaveAttribute("aria-pressed", "true");
  await expect(verdict(page)).toHaveText("Best: No clashes");
  await button(page, "Best").click();
  await expect(verdict(page)).toHaveClass(GREEN);
}

test("it is green only with teachers and curricula to check", async ({ page }) => {
  await openTiny(page, COSTLY);
  await expect(verdict(page)).toHaveText("No clashes");
  await expect(verdict(page)).toHaveClass(GREEN);
  await expect(covers(page)).toHaveText("Checked 2 teachers, 1 curriculum and 2 rooms");

  await remove(page, "Curricula", "Year1");
  await expect(verdict(page)).toHaveText("Students not checked");
  await expect(verdict(page)).not.toHaveClass(GREEN);

  await remove(page, "Teachers", "MathsLecturer", "BiologyLecturer");
  await expect(verdict(page)).toHaveText("Only rooms checked");
  await expect(covers(page)).toHaveText("Checked 2 rooms");
  await button(page, "Problems").click();
  await expect(page.getByTestId("coverage")).toContainText(
    /No course has a teacher.*No course is in a curriculum/,
  );
});

test("nor is an optimum green under rules that let teachers clash", async ({ page }) => {
  await openTiny(page);
  await chooseFormulation(page, "PATAT02");
  await expect(verdict(page)).toHaveText("Optimal · Teachers not checked");
  await expect(verdict(page)).not.toHaveClass(GREEN);
});

test("it names the best timetable while the grid shows another", async ({ page }) => {
  await page.goto("./");
  await configure(page, { Evaluations: 2_000_000, Workers: 1 });
  await runToEnd(page);
  await configure(page, { Notation: "SA(T+R, temp=1000..1000, hard=1)", "Time limit (s)": 600 });
  await button(page, "Keep improving").click();
  await expect(page.getByTestId("current-score")).toContainText("violations");
  await button(page, "Pause").click();
  await expectStatus(page, "Paused");
  await expect(verdict(page)).toHaveText("Best: No clashes");
  await expect(verdict(page)).not.toHaveClass(GREEN);
  await button(page, "Best").click();
  await expect(verdict(page)).toHaveText("No clashes");

  // A step back shows an earlier timetable, whichever was chosen, and also once the run is over.
  await step(page);
  await step(page);
  await stepBackAndReturn(page);
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped");
  await stepBackAndReturn(page);
});
