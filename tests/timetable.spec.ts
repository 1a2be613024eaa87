// The timetabler's view, and the rules under Data.

import type { Page } from "@playwright/test";
import { button, field } from "./support/controls.js";
import { enter, exportItem, showTable } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { open, openTiny, tiny } from "./support/solve.ts";
import { choose } from "./support/storage.ts";
import { block, dragTo, make, panel, showWeek, time, verdict } from "./support/timetable.ts";

async function tinyWeek(page: Page) {
  await openTiny(page);
  await button(page, "Timetable").click();
  await expect(verdict(page)).toHaveText(
    "Nothing clashes among 2 teachers, 1 curriculum and 2 rooms. No wish is unmet.",
  );
}

test("a lecture is dragged into a clash, which is told first, and is pinned for Repair", async ({ page }) => {
  await tinyWeek(page);
  await block(page, /Algebra.*Monday/).click();
  await expect(page.locator(".sheet-of-week > .target")).toHaveCount(5);
  const details = block(page, /Botany.*Monday/).getByText("BiologyLecturer");
  await expect(details).toHaveCSS("opacity", "0");
  await page.keyboard.press("Escape");
  await expect(details).toHaveCSS("opacity", "1");
  await dragTo(block(page, /Algebra.*Tuesday/), time(page, 1, 2));
  await expect(block(page, /Algebra.*Tuesday period 3/)).toBeFocused();

  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowLeft");
  await expect(panel(page, "Lecture")).toContainText("MathsLecturer is busy");
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("cannot be used yet");
  await page.keyboard.press("p");
  await (await exportItem(page, "Print")).click();
  await expect(page.getByRole("dialog")).toContainText("mend them before you hand it out");
  await button(page, "Close").click();
  await make(page, "Repair");
  await expect(block(page, /Algebra.*Monday period 3, pinned/)).toBeVisible();
  await expect(panel(page, "Moved by Repair")).toContainText("Optics went from Monday period 3");
  await button(page, "Undo").click();
  await expect(verdict(page)).toContainText("cannot be used yet");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true });

  test("a lecture is moved by taps", async ({ page }) => {
    await tinyWeek(page);
    await block(page, /Botany.*Tuesday/).tap();
    await time(page, 1, 2).tap();
    await button(page, "Move here").tap();
    await expect(block(page, /Botany.*Tuesday period 3/)).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

test("the verdict is not green for students whom nobody checked, and a week outlasts a visit to Data", async ({
  page,
}) => {
  await tinyWeek(page);
  await showWeek(page, "Lab");
  await showTable(page, "Curricula");
  await button(page, "Remove Year1").click();
  await button(page, "Timetable").click();
  await expect(panel(page, "Week").getByRole("heading")).toHaveText("Lab");
  await expect(verdict(page)).toContainText("students' clashes were not checked");
  await expect(verdict(page)).not.toHaveClass(/good/);
});

test("a rule is added as a sentence, shows that it is broken, and is switched off", async ({ page }) => {
  const sentence = "Every teacher must have at most 1 period a day.";
  await tinyWeek(page);
  await showTable(page, "Rules");
  await button(page, "Add rule").click();
  await button(page, "At most so many periods a day").click();
  await field(page, "At most").fill("1");
  await button(page, "Add this rule").click();
  await expect(page.locator(".rule")).toContainText(`${sentence}Broken once`);

  await button(page, "See why").click();
  await expect(panel(page, "Why it cannot be done")).toContainText(sentence);
  await showTable(page, "Rules");
  await field(page, `Strength of: ${sentence}`).selectOption("Off");
  await button(page, "Timetable").click();
  await expect(verdict(page)).toContainText("No wish is unmet");
});

test("every kind of rule has a form, even where there are no kinds of lecture", async ({ page }) => {
  await open(page, tiny());
  await showTable(page, "Rules");
  await button(page, "Add rule").click();
  await page.getByRole("button", { name: "Another kind" }).click();
  const kinds = await field(page, "Kind of rule").locator("option").count();
  expect(kinds).toBeGreaterThan(20);
  for (let index = 0; index < kinds; index++) {
    await field(page, "Kind of rule").selectOption({ index });
    await expect(page.locator(".sentence")).toContainText("must");
  }
});

test("what counting cannot see is hinted at, and softened", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Biology department");
  await showTable(page, "Rules");
  await button(page, "Add rule").click();
  await button(page, "Some before others").click();
  for (const name of ["Which lectures", "The later lectures"]) {
    await field(page.getByRole("group", { name }), "Course").selectOption("Cell Biology");
  }
  await button(page, "Add this rule").click();
  await button(page, "Timetable").click();
  await button(page, "Make timetable").click();
  const trouble = panel(page, "Why it cannot be done");
  await expect(trouble).toContainText("Hint");
  await trouble.getByRole("listitem").filter({ hasText: "must come before" }).getByRole("button").click();
  await make(page);
});

test("one lecture gets a length, a second teacher and odd weeks", async ({ page }) => {
  await tinyWeek(page);
  await showTable(page, "Lectures");
  await enter(page, "Length of Optics no. 5", 2);
  await enter(page, "Teacher of Optics no. 5", "MathsLecturer; Guest");
  await field(page, "Meets").selectOption("Odd weeks");
  await button(page, "Timetable").click();
  await make(page);
  await showWeek(page, "Guest");
  await expect(block(page, "Optics")).toContainText("MathsLecturer, Guest · odd weeks");
  await expect(block(page, "Optics")).toHaveCSS("grid-row-end", /[45]/);
});

test("a term of 2,000 lectures and 1,000 rules is drawn a page at a time", async ({ page }) => {
  const rows = (count: number, row: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => row(index)).join("\n");
  await page.goto("./");
  await drop(
    page,
    {
      name: "courses.csv",
      content: `Course,Teacher,Group,Lectures,Students\n${rows(1000, (n) => `C${n},T${n >> 1},G${n >> 3},2+1,20`)}`,
    },
    { name: "rooms.csv", content: `Room,Seats\n${rows(120, (n) => `R${n},30`)}` },
    {
      name: "rules.csv",
      content: `Rule,Weight,For,At least\n${rows(1000, (n) => `days apart,must,course: C${n},1`)}`,
    },
  );
  await button(page, "Import").click();
  await showTable(page, "Lectures");
  await expect(page.getByRole("main")).toContainText("1–25 of 2,000");
  await showTable(page, "Rules");
  await field(page, "Find rules").fill("C999 apart");
  await expect(page.locator(".rule")).toHaveCount(1);
  await page.locator(".rule-sentence").click();
  await field(page, "At least").fill("2");
  await button(page, "Save rule").click();
  await expect(page.locator(".rule")).toContainText("at least 2 days apart");
});

test("the first screen shows a timetable, and help is there on every view", async ({ page }) => {
  await page.goto("./");
  await expect(block(page, "Algebra").first()).toBeVisible();
  await expect(button(page, "Start")).toBeEnabled();
  for (const view of ["Timetable", "Data", "Solve", "Compare", "Learn"]) {
    await button(page, view).click();
    await button(page, "Help").click();
    await expect(page.getByRole("dialog").getByRole("button", { pressed: true })).toHaveText(view);
    await page.keyboard.press("Escape");
  }
});

test("each week of the department prints on one page of A4 and of Letter", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Biology department");
  await button(page, "Timetable").click();
  await make(page);
  await (await exportItem(page, "Print")).click();
  await expect(button(page, "Print 9 pages")).toBeVisible();
  for (const format of ["A4", "Letter"]) {
    expect((await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g), format).toHaveLength(
      9,
    );
  }
});
