// Every column that people fill takes effect, and a room that goes costs no lecture its time.

import type { Page } from "@playwright/test";
import { button, chooseFormulation, field } from "./support/controls.js";
import { enter, sample, showTable } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { configure, runToEnd, solution } from "./support/solve.ts";

const ignored = (page: Page) => page.getByTestId("ignored-data");

async function importTables(page: Page, unsuitable: string, rooms = "Hall,50\nLab,5") {
  await drop(
    page,
    {
      name: "courses.csv",
      content: `Course,Teacher,Lectures,Students,Curricula,Unsuitable rooms\nOptics,Tutor,2,9,Year 1,${unsuitable}`,
    },
    { name: "rooms.csv", content: `Room,Seats\n${rooms}` },
  );
  await button(page, "Import").click();
  await button(page, "Solve").click();
}

async function solveToRooms(page: Page) {
  await configure(page, { Evaluations: 20_000, Workers: 1 });
  await runToEnd(page);
  return (await solution(page)).map((line) => line.split(" ")[1]);
}

test("an unsuitable room is not used, and a formulation that would use it says so", async ({ page }) => {
  await page.goto("./");
  await importTables(page, "Hall", "Hall,50\nLab,10");
  await expect(ignored(page)).toBeHidden();
  expect(await solveToRooms(page)).toEqual(["Lab", "Lab"]);

  await chooseFormulation(page, "UD2");
  await showTable(page, "Rooms");
  await enter(page, "Seats of Lab", "5");
  await button(page, "Solve").click();
  await expect(ignored(page)).toHaveText("These rules ignore the unsuitable rooms in the data.");
  expect(await solveToRooms(page)).toEqual(["Hall", "Hall"]);
});

test("a benchmark file that follows one's own data is under UD2", async ({ page }) => {
  await page.goto("./");
  await importTables(page, "Hall");
  await drop(page, sample("small.ectt"));
  await expect(field(page, "Formulation").locator("option:checked")).toHaveText("UD2 (ITC-2007)");
});

test("a column takes effect when it is first filled, in a new version or by hand", async ({ page }) => {
  await page.goto("./");
  await importTables(page, "");
  expect(await solveToRooms(page)).toEqual(["Hall", "Hall"]);
  await importTables(page, "Hall");
  await expect(page.getByTestId("best-violations")).toHaveText("2");

  await showTable(page, "Courses");
  await field(page, "Name of Optics").click();
  await page.getByRole("checkbox", { name: /side by side|double/i }).check();
  await button(page, "Solve").click();
  await expect(ignored(page)).toBeHidden();
});

test("lectures keep their times when their room goes", async ({ page }) => {
  await page.goto("./");
  await importTables(page, "", "Hall,50\nLab,5\nLoft,7");
  await solveToRooms(page);
  const before = await solution(page);

  await importTables(page, "", "Lab,5\nLoft,10");
  await expect(page.getByTestId("best-violations")).toHaveText("2");
  await runToEnd(page, "Repair");
  expect(await solution(page)).toEqual(before.map((line) => line.replace("Hall", "Loft")));

  await showTable(page, "Rooms");
  await enter(page, "Seats of Lab", 10);
  await button(page, "Remove Loft").click();
  await button(page, "Solve").click();
  await expect(page.getByTestId("best-violations")).toHaveText("2");
  await runToEnd(page, "Repair");
  expect(await solution(page)).toEqual(before.map((line) => line.replace("Hall", "Lab")));
});
