// The preview's questions, choices that are kept, and timetables that come in.

import type { Page } from "@playwright/test";
import { button, field } from "./support/controls.js";
import { exported } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { configure, runToEnd } from "./support/solve.ts";

const ROOMS = { name: "rooms.csv", content: "Room,Seats\nNorth,40\nSouth,40" };
const courses = (lectures: string, more = "") => ({
  name: "courses.csv",
  content: `Course,Teacher,Lectures,Students,Group\nAlgebra,Ada Quill,${lectures},9,Y1\nBotany,Bo Rusk,1,9,Y1${more}`,
});
const account = (page: Page) => page.getByTestId("account");

async function importAndSolve(page: Page, lectures: string) {
  await page.goto("./");
  await drop(page, courses(lectures), ROOMS);
  await button(page, "Import").click();
  await configure(page, { Evaluations: 20_000, Workers: 1 });
  await runToEnd(page);
}

test("a question holds the import up, and its answer is kept for the next version", async ({ page }) => {
  const away = { name: "extra.csv", content: "Teacher,Day\nAda Quill,Monday" };
  const question = field(page, "What do the times in “extra” mean?");
  await page.goto("./");
  await drop(page, courses("2"), ROOMS, away);
  await expect(page.getByRole("dialog")).toContainText("1 question to answer");
  await expect(button(page, "Import")).toBeDisabled();
  await question.selectOption({ label: "Closed: nothing is held then" });
  await expect(account(page)).toContainText("2 courses with 3 lectures, 2 teachers");
  await button(page, "Import").click();
  expect(JSON.parse((await exported(page, "Project")).text).choices).toEqual({ "times:extra": "closed" });

  await expect(async () => {
    await page.reload();
    await drop(page, courses("3"), ROOMS, away);
    await expect(account(page)).toContainText("4 lectures", { timeout: 3000 });
  }).toPass();
  await expect(question.locator("option:checked")).toHaveText("Closed: nothing is held then");
});

test("a missing column gets a value, and two names become one teacher", async ({ page }) => {
  await page.goto("./");
  await drop(
    page,
    { name: "courses.csv", content: "Course,Teacher,Lectures\nAlgebra,Head,1\nBotany,Ada Quill,1" },
    ROOMS,
  );
  await expect(account(page)).toContainText("students' clashes will not be checked");
  await field(page, "Give a value for a column that “courses” lacks").selectOption({ label: "Curricula" });
  await page.getByLabel("What holds for “Curricula”").fill("Year 1");
  await page.keyboard.press("Enter");
  await expect(account(page)).toContainText("2 teachers, 2 rooms, 1 curriculum");

  await page.getByText("Are two of the teachers one person?").click();
  await field(page, "This name").selectOption({ label: "Head" });
  await field(page, "is the same person as").selectOption({ label: "Ada Quill" });
  await expect(account(page)).toContainText("1 teacher,");
  await expect(account(page)).not.toContainText("not be checked");
});

for (const lectures of ["2", "2+1"]) {
  test(`our own list comes back, as a start and as pins, with ${lectures} lectures`, async ({ page }) => {
    await importAndSolve(page, lectures);
    const before = JSON.parse((await exported(page, "Project")).text).timetable;
    const list = await exported(page, "Timetable as CSV");
    await button(page, "Reset").click();
    for (const purpose of [0, 1]) {
      await drop(page, { name: "old.csv", content: list.bytes });
      await field(page, "What is the timetable in “old” for?").selectOption({ index: purpose });
      await expect(account(page)).toContainText(purpose ? "3 pins in all" : "3 of the 3 lectures");
      await button(page, "Import").click();
    }
    const after = JSON.parse((await exported(page, "Project")).text);
    expect([after.timetable, after.pins]).toEqual([before, before]);
  });
}

test("a real term's next version keeps its timetable", async ({ page }) => {
  await importAndSolve(page, "2+1");
  await drop(page, courses("2+1", "\nLatin,Cy Tarn,1,9,Y2"), ROOMS);
  await expect(field(page, "Keep the timetable and pins, to repair them")).toBeChecked();
  await button(page, "Import").click();
  await expect(page.getByTestId("best-violations")).toHaveText("1");
});

test("a registrar's list opens as a term, with its clash", async ({ page }) => {
  const content = `Course,Days,Time,Instructor,Room
Algebra,MWF,12:30PM - 1:20PM,Ada Quill,North
Botany,W,1:00PM - 3:50PM,Ada Quill,South`;
  await page.goto("./");
  await drop(page, { name: "classes.csv", content });
  await expect(account(page)).toContainText("2 courses with 4 lectures, 1 teacher, 2 rooms");
  await button(page, "Import").click();
  await expect(page.getByTestId("best-violations")).toHaveText("1");
});
