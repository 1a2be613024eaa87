// Real terms on the page: FET's files, the project file and the built-in department.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { compare, limitEvaluations, rows, run } from "./support/compare.ts";
import { instanceMenu, solve } from "./support/controls.js";
import { exportItem } from "./support/data.ts";
import { download, drop, expect, fixture, kicktable, test } from "./support/index.ts";
import {
  button,
  cell,
  configure,
  expectScore,
  field,
  open,
  openMember,
  runToEnd,
  step,
} from "./support/solve.ts";
import { choose, notices, untilStored } from "./support/storage.ts";

const WORKSHOP = fixture("workshop.fet");

/** Welding, which lasts three periods, begins on the given day and hour. Safety is locked on Monday at noon. */
function timetable(day: string, hour: string) {
  const activity = (id: number, day: string, hour: string, room = "") =>
    `<Activity><Id>${id}</Id><Day>${day}</Day><Hour>${hour}</Hour><Room>${room}</Room></Activity>`;
  const activities = [
    activity(1, day, hour, "Shop"),
    activity(2, "Tuesday", "09:00"),
    activity(3, "Monday", "12:00"),
  ];
  return {
    name: "workshop_activities.xml",
    content: `<Activities_Timetable>${activities.join("")}</Activities_Timetable>`,
  };
}

async function openDepartment(page: Page) {
  await page.goto("./");
  await choose(page, "Biology department");
}

test("a FET file is solved as the command solves it, with its lock as a pin", async ({ page }) => {
  await open(page, WORKSHOP);
  await solve(page, { Evaluations: 2000, Seed: 5, Workers: 1 });
  await expectScore(page, 0, 0);
  await expect(page.getByTestId("verdict-covers")).toHaveText("Checked 2 teachers, 2 curricula and 1 room");
  const saved = await download(button(page, "Download solution"));
  expect(saved.text).toBe(kicktable("solve", WORKSHOP, "--evaluations", "2000", "--seed", "5"));
  await button(page, "Curriculum").click();
  await expect(cell(page, 0, 3).locator(".chip.pinned")).toContainText("Safety");
});

test("a long lecture is one block with its teachers, and is dragged by any of its periods", async ({
  page,
}) => {
  await open(page, WORKSHOP);
  await drop(page, timetable("Monday", "09:00"));
  await expectScore(page, 0.95, 0);
  await button(page, "Curriculum").click();
  const block = page.locator(".chip", { hasText: "Welding" });
  await expect(block).toContainText("Shop · Instructor, Technician");
  const [whole, period] = [await block.boundingBox(), await cell(page, 0, 0).boundingBox()];
  expect(Math.round(Number(whole?.height) / Number(period?.height))).toBe(3);

  await cell(page, 0, 2).click({ force: true });
  await expect(cell(page, 0, 0)).toContainText("Welding");
  await page.mouse.down();
  await cell(page, 1, 3).hover({ force: true });
  await expect(page.getByTestId("caption")).toContainText("−0.95Tuesday 10:00, Shop");
  await page.mouse.up();
  await expectScore(page, 0, 0);
  await expect(cell(page, 1, 1)).toContainText("Welding");

  await (await exportItem(page, "Print")).click();
  await expect(page.locator(".print-preview td[rowspan='3']")).toHaveText(
    "WeldingShop · Instructor, Technician",
  );
});

test("a clash is told in a sentence, and Repair moves one lecture", async ({ page }) => {
  await page.goto("./");
  await drop(page, WORKSHOP, timetable("Tuesday", "09:00"));
  await expect(page.getByTestId("timetable-alert")).toContainText(
    "Instructor has Welding no. 1 and Drawing no. 2 at once on Tuesday 09:00.",
  );
  await expect(page.getByTestId("verdict")).toHaveCount(0);
  await runToEnd(page, "Repair");
  await expectScore(page, 0, 0);
  await expect(page.getByTestId("repair")).toContainText("Repair moved 1 lecture.");
});

test("what is not applied stays in view, even after a reload, and no verdict hides it", async ({ page }) => {
  const unknown =
    "<ConstraintTeachersMaxCoffees><Weight_Percentage>100</Weight_Percentage></ConstraintTeachersMaxCoffees>";
  const content = readFileSync(WORKSHOP, "utf8").replace("</Time_Constraints_List>", `${unknown}$&`);
  await open(page, { name: "coffee.fet", content });
  await solve(page, { Evaluations: 2000 });
  await untilStored(page, /"solved":true/);
  await page.reload();
  await expect(page.getByTestId("not-applied")).toContainText("MaxCoffees");
  await expect(page.getByTestId("verdict")).toHaveText("Only partly checked");
});

test("another mode is refused by name, and the open term stays", async ({ page }) => {
  await open(page, WORKSHOP);
  const content = readFileSync(WORKSHOP, "utf8").replace("<Days_List>", "<Mode>Block_Planning</Mode>$&");
  await drop(page, { name: "blocks.fet", content });
  await expect(notices(page)).toContainText(
    "blocks.fet, line 4: this file is for FET's mode “Block_Planning”",
  );
  await expect(instanceMenu(page)).toHaveText("workshop.fet");
});

test("the department steps, is solved, and comes back from its project file", async ({ page }) => {
  await openDepartment(page);
  await configure(page, { Notation: "TS(M+S)" });
  await step(page);
  await expect(page.getByTestId("step-sentence")).toContainText("Tabu search moved");
  await button(page, "Reset").click();
  await solve(page, { Notation: "auto", Evaluations: 50_000, Workers: 2 });
  await expect(page.getByTestId("verdict")).toHaveText(/No clashes|Optimal/);
  const cost = await page.getByTestId("best-cost").innerText();
  const project = await download(await exportItem(page, "Project"));
  expect(JSON.parse(kicktable("check", project.path, project.path, "--json"))).toMatchObject({
    violations: 0,
    cost: Number(cost),
  });

  await download(await exportItem(page, "Data as .ectt"));
  await expect(notices(page)).toContainText("Drops all the rules, the weeks");
  await choose(page, "Small college");
  await expect(field(page, "Formulation").locator("option:checked")).toHaveText(/UD2/);
  await drop(page, { name: "mine.json", content: project.bytes });
  await expectScore(page, Number(cost), 0);
  await button(page, "Data").click();
  await page.getByRole("button", { name: /^Rules/ }).click();
  await expect(
    page.getByRole("button", { name: "Every teacher must have at most 6 periods a day.", exact: true }),
  ).toBeVisible();
});

test("a link names the department, and strategies race on it", async ({ page }) => {
  await page.goto("./#v=1&example=department&strategy=auto&seed=3&evaluations=9&workers=1&rules=teachers.on");
  await expect(instanceMenu(page)).toHaveText("Biology department");
  await untilStored(page, /department/);
  await compare(page, "Race");
  await limitEvaluations(page, 20_000);
  await run(page);
  await expect(rows(page, "Standings")).toHaveCount(3);
  await rows(page, "Standings").last().getByRole("button", { name: "Open in Solve" }).click();
  await expect(page.getByTestId("best-violations")).toHaveText("0");
});

test("weights that learn can be chosen and stepped through on a benchmark term too", async ({ page }) => {
  await page.goto("./");
  await field(page, "Preset").selectOption({ label: "Weights that learn" });
  await expect(field(await openMember(page, 0), "Reweigh")).toBeChecked();
  await step(page);
  await expect(page.getByTestId("step")).toContainText("It judges by learnt weights");
  await button(page, "Reset").click();
  await solve(page, { Evaluations: 200_000, Workers: 1 });
  await expect(page.getByTestId("best-violations")).toHaveText("0");
});
