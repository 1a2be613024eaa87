import type { Page } from "@playwright/test";
import { button, configure, field } from "./support/controls.js";
import { enter, exported, showTable, slot } from "./support/data.ts";
import { expect, shared, test } from "./support/index.ts";
import {
  expectScore,
  expectStatus,
  open,
  openTiny,
  PERFECT,
  runToEnd,
  solution,
  tiny,
} from "./support/solve.ts";

/** Adds a row and types its name, where the focus then is. */
async function add(page: Page, kind: string, name: string): Promise<void> {
  await button(page, `Add ${kind}`).click();
  await expect(field(page, `Name of New ${kind}`)).toBeFocused();
  await page.keyboard.type(`${name}\n`);
}

async function project(page: Page) {
  return JSON.parse((await exported(page, "Project")).text);
}

test("an instance is typed in from scratch and solved", async ({ page }) => {
  await page.goto("./");
  await button(page, "Data").click();
  await page.getByRole("main").getByRole("button", { name: "New term" }).click();
  // Nothing may break while there is nothing to timetable.
  await button(page, "Solve").click();
  await showTable(page, "Courses");
  await add(page, "course", "Éthique");
  await enter(page, "Teacher of Éthique", "Ethics lecturer");
  await enter(page, "Lectures of Éthique", 3);
  await field(page, "Double lectures").check();
  await button(page, "Solve").click();
  await showTable(page, "Rooms");
  await add(page, "room", "Main Hall");
  await enter(page, "Building of Main Hall", "Annexe");
  await showTable(page, "Curricula");
  await add(page, "curriculum", "Year 1");
  await field(page, "Éthique").check();
  await showTable(page, "Week");
  await button(page, "Add day").click();
  await enter(page, "Start of period 6", "2 pm");
  await enter(page, "End of period 6", "15:30");
  await button(page, "Add period").click();
  await field(page, "Limit a curriculum's lectures a day").check();
  await enter(page, "Daily maximum", 4);

  const saved = await project(page);
  expect(saved).toMatchObject({
    courses: [{ name: "Éthique", teacher: "Ethics lecturer", lectures: 3, double_lectures: true }],
    rooms: [{ name: "Main Hall", building: "Annexe" }],
    curricula: [{ name: "Year 1", courses: ["Éthique"] }],
    daily_lectures: [1, 4],
  });
  expect([saved.days[5], saved.periods[6]]).toEqual(["Saturday", { start: "15:30", end: "17:00" }]);
  await button(page, "Solve").click();
  await configure(page, { Evaluations: 50_000 });
  await runToEnd(page);
  await expectScore(page, 0, 0);
});

test("availability is painted by mouse and keyboard, a stroke a step", async ({ page }) => {
  await open(page, tiny());
  await showTable(page, "Teachers");
  await slot(page, "Monday period 1").hover();
  await page.mouse.down();
  await slot(page, "Tuesday period 2").hover();
  await page.mouse.up();
  await slot(page, "Monday period 2").press("Space");
  const closed = async () => (await project(page)).teachers[0].unavailable.join(" ");
  expect(await closed()).toBe("0,0 1,0 1,1");

  await button(page, "Tue: all of Tuesday").click();
  expect(await closed()).toBe("0,0 1,0 1,1 1,2");
  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  expect(await closed()).toBe("");
});

test("a wrong entry is refused and the cell keeps its value", async ({ page }) => {
  await open(page, tiny());
  await showTable(page, "Courses");
  const cases = [
    ["Name of Algebra", "Botany", "Algebra", "the name “Botany” is taken"],
    ["Students of Algebra", "many", "40", "enter a whole number"],
    ["Lectures of Algebra", "999999", "2", "the limit is 200000"],
    ["Teacher of Algebra", "MathsLecturer, Guest", "MathsLecturer", "put a semicolon between two teachers"],
    ["Teacher of Algebra", "TBA", "MathsLecturer", "leave the cell empty instead"],
  ] as const;
  for (const [label, typed, kept, reason] of cases) {
    await enter(page, label, typed);
    await expect(page.locator(".notices")).toContainText(reason);
    await expect(field(page, label)).toHaveValue(kept);
  }
});

test("the timetable follows the data, and Repair mends what a change breaks", async ({ page }) => {
  await openTiny(page);
  await showTable(page, "Courses");
  await button(page, "Remove Algebra").click();
  await enter(page, "Name of Botany", "Plant Life");
  const kept = PERFECT.slice(2).map((line) => line.replace("Botany", "Plant_Life"));
  expect(await solution(page)).toEqual(kept.sort());

  await field(page, "Name of Optics").click();
  await slot(page, "Monday period 3").click();
  await expect(page.getByRole("main")).toContainText("the timetable has 1 problem.");
  await button(page, "Repair").click();
  await expectStatus(page, "Finished");
  await expect(page.getByTestId("repair")).toContainText("Repair moved 1 lecture.");
});

test("a large instance is drawn a page at a time, and searched", async ({ page }) => {
  await open(page, shared("benchmarks/instances/erlangen2012_2.ectt"));
  await showTable(page, "Courses");
  await expect(page.locator(".data-table tbody tr")).toHaveCount(25);
  await button(page, "Next").click();
  await expect(page.getByRole("main")).toContainText("26–50 of 850");
  await field(page, "Find courses").fill("course849");
  await enter(page, "Students of Course849", 77);
  expect(await page.locator("main *").count()).toBeLessThan(2000);
  expect((await project(page)).courses[849].students).toBe(77);
});

test("names are found whatever their case, in any script", async ({ page }) => {
  await open(page, { name: "tiny.ctt", content: tiny().content.replaceAll("Botany", "Ökologie") });
  await showTable(page, "Courses");
  await field(page, "Find courses").fill("öKO");
  await expect(field(page, "Name of Ökologie")).toBeVisible();
  await expect(field(page, "Name of Algebra")).toBeHidden();
});

test("the chosen curriculum stays chosen while its groups are ticked", async ({ page }) => {
  await open(page, tiny());
  await showTable(page, "Curricula");
  for (const group of ["A", "B"]) {
    await button(page, "Add curriculum").click();
    await enter(page, "Name of New curriculum", group);
  }
  await field(page, "Name of Year1").click();
  const details = page.getByRole("region", { name: "Details" });
  for (const group of ["A", "B"]) {
    await details.getByRole("checkbox", { name: group, exact: true }).click();
    await expect(details.getByRole("checkbox", { name: group, exact: true })).toBeChecked();
    await expect(details.getByRole("heading", { level: 2 })).toHaveText("Year1");
  }
});
