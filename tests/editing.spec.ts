// An edit loses nothing, touches only what it is about, and leaves a true verdict.

import type { Page } from "@playwright/test";
import { button, field } from "./support/controls.js";
import { enter, exported, showTable } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { openTiny, PERFECT, solution } from "./support/solve.ts";
import { choose, notices } from "./support/storage.ts";
import { block, make, time, verdict } from "./support/timetable.ts";

const project = async (page: Page) => JSON.parse((await exported(page, "Project")).text);

async function biology(page: Page, table: string) {
  await page.goto("./");
  await choose(page, "Biology department");
  await showTable(page, table);
}

test("a course in no curriculum turns the verdict amber, and is named", async ({ page }) => {
  await openTiny(page);
  await showTable(page, "Courses");
  await button(page, "Add course").click();
  await enter(page, "Name of New course", "Latin");
  await enter(page, "Lectures of Latin", 1);
  await button(page, "Timetable").click();
  await make(page, "Repair");
  await expect(verdict(page)).toHaveClass(/wary/);
  await expect(verdict(page)).toContainText("Lectures of Optics and Latin have no curriculum");
});

test("a pin that the timetable breaks is a problem that Repair mends", async ({ page }) => {
  await openTiny(page);
  await drop(page, { name: "pins.csv", content: "Course,Day,Period,Room\nOptics,Tuesday,2,Hall" });
  await button(page, "Import").click();
  await button(page, "Timetable").click();
  await expect(verdict(page)).toContainText("it has 1 problem");
  await make(page, "Repair");
  expect((await project(page)).timetable).toContainEqual(["Optics", "Hall", 1, 1]);
});

test("Undo takes back an edit of the strategy, and leaves the timetable", async ({ page }) => {
  await openTiny(page);
  await enter(page, "Notation", "HC(T)");
  await button(page, "Undo").click();
  await expect(field(page, "Notation")).toHaveValue("auto");
  expect(await solution(page)).toEqual(PERFECT);
});

test("a cell that is being typed outlasts a reload", async ({ page }) => {
  await openTiny(page);
  await showTable(page, "Courses");
  await field(page, "Students of Algebra").selectText();
  await page.keyboard.type("47");
  await page.reload();
  await showTable(page, "Courses");
  await expect(field(page, "Students of Algebra")).toHaveValue("47");
});

test("a half-filled rule outlasts other changes, and says when it matches nothing", async ({ page }) => {
  await biology(page, "Rules");
  await button(page, "Add rule").click();
  await button(page, "On different days").click();
  await field(page, "Course").selectOption("Genetics");
  await showTable(page, "Courses");
  await button(page, "Remove Botany").click();
  await showTable(page, "Rules");
  await expect(page.locator(".sentence")).toContainText("All lectures of Genetics");
  await field(page, "Teacher").selectOption("Botany lecturer");
  await expect(page.locator(".rule-form")).toContainText("It matches no lecture.");
  await button(page, "Add this rule").click();
  await expect(page.locator(".rule-form")).toBeHidden();
  await expect(page.locator(".rule").first()).toContainText("Matches no lecture");
});

test("a double click removes one course, and a group's lab cannot be ticked away", async ({ page }) => {
  await biology(page, "Courses");
  const before = (await project(page)).courses.length;
  await button(page, "Remove Zoology").dblclick({ delay: 60 });
  expect((await project(page)).courses).toHaveLength(before - 1);
  await field(page, "Name of Botany").click();
  await expect(page.getByRole("checkbox", { name: "1A", exact: true })).toBeDisabled();
});

test("a wish that is switched off keeps its weight, over a reload too", async ({ page }) => {
  await biology(page, "Rules");
  const strength = page.getByLabel(/^Strength of: Genetics lecturer should/);
  await strength.selectOption("Off");
  await page.reload();
  await showTable(page, "Rules");
  await strength.selectOption("Wish");
  expect((await project(page)).rules).toContainEqual(
    expect.objectContaining({ kind: "days_a_week", weight: 4 }),
  );
});

test("times that cannot be meant are refused", async ({ page }) => {
  await biology(page, "Week");
  for (const [label, typed, reason] of [
    ["Start of period 5", "2", "could be 02:00 or 14:00"],
    ["End of period 2", "9:30", "would end at 09:30"],
    ["End of period 2", "11:30", "must come before period 3"],
    ["Weeks in the term", "1", "meets in odd weeks"],
  ]) {
    await enter(page, label, typed);
    await expect(notices(page)).toContainText(reason);
  }
});

test("Esc cancels a drag", async ({ page }) => {
  await openTiny(page);
  await button(page, "Timetable").click();
  await block(page, /Algebra.*Tuesday/).hover({ position: { x: 20, y: 8 } });
  await page.mouse.down();
  await time(page, 1, 2).hover({ force: true });
  await expect(page.locator(".ghost")).toBeVisible();
  await page.keyboard.press("Escape");
  await time(page, 1, 2).hover({ force: true, position: { x: 9, y: 9 } });
  await page.mouse.up();
  await expect(page.locator(".carrying")).toBeHidden();
  await button(page, "Solve").click();
  expect(await solution(page)).toEqual(PERFECT);
});
