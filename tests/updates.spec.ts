// The next version of a term's files.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, field } from "./support/controls.js";
import { enter, exported, showTable } from "./support/data.ts";
import { drop, expect, fixture, test } from "./support/index.ts";
import { open, runToEnd } from "./support/solve.ts";
import { make, panel, verdict } from "./support/timetable.ts";

const GROUPS = ["Group A", "Group B", "Group C"];
const ROOMS = { name: "rooms.csv", content: "Room,Seats\nHall,90\nLab,30" };
const AWAY = { name: "unavailability.csv", content: "Teacher,Day\nDemonstrator,Monday" };

function courses(groups: string[], title = "Optics", name = "courses.csv") {
  const labs = groups.map((group) => `${title},lab,Demonstrator,${group},1,2,20`);
  const header = "Course,Type,Teacher,Group,Lectures,Length,Students";
  return { name, content: [header, ...labs, "Algebra,lecture,Maths lecturer,Group C,2,1,20"].join("\n") };
}

type Lecture = { id: number; curricula: string[]; length: number };
const project = async (page: Page) => JSON.parse((await exported(page, "Project")).text);

/** By group, its lab's id, place and pin. */
async function labs(page: Page) {
  const { lectures, timetable, pins } = await project(page);
  const of = (rows: number[][], id: number) => rows.find((row) => row[0] === id);
  const own = lectures.filter((lecture: Lecture) => lecture.length === 2);
  return Object.fromEntries(
    own.map(({ id, curricula }: Lecture) => [curricula[0], [of(timetable, id), of(pins, id)]]),
  );
}

async function begin(page: Page) {
  await page.goto("./");
  await drop(page, courses(GROUPS), ROOMS, AWAY);
  await button(page, "Import").click();
  await button(page, "Timetable").click();
  await make(page);
}

test("a group's row goes and a title changes, and the other labs keep their ids, places and pins", async ({
  page,
}) => {
  await begin(page);
  const rows = GROUPS.map(
    (group, day) => `Optics,${group},${["Tuesday", "Wednesday", "Friday"][day]},09:00,Lab`,
  );
  await drop(page, { name: "pins.csv", content: ["Course,Group,Day,Start,Room", ...rows].join("\n") });
  await button(page, "Import").click();
  await make(page, "Repair");
  const before = await labs(page);

  await drop(page, courses(GROUPS.slice(1)), ROOMS, AWAY);
  await button(page, "Import").click();
  await drop(
    page,
    courses(GROUPS.slice(1), "Light"),
    { ...ROOMS, content: ROOMS.content.replace("Hall", "Aula") },
    AWAY,
  );
  await expect(panel(page, "Differences")).toContainText(
    "The course “Optics” has that name, and not “Light”.",
  );
  await button(page, "Import").click();
  expect(await labs(page)).toEqual({ "Group B": before["Group B"], "Group C": before["Group C"] });
  await expect(verdict(page)).toHaveClass(/good/);
});

test("rules, edits, bookings and the closed times of a file that is left out all stay", async ({ page }) => {
  await begin(page);
  await showTable(page, "Rooms");
  await enter(page, "Seats of Lab", 24);
  await showTable(page, "Rules");
  await button(page, "Add rule").click();
  await button(page, "A day off").click();
  await button(page, "Add this rule").click();
  await enter(page, "Weight of Gaps", 7);
  await drop(page, { name: "bookings.csv", content: "Room,Day,Start,End\nHall,Thursday,09:00,11:00" });
  await button(page, "Import").click();
  const before = await project(page);
  await page.reload();

  await drop(page, courses(GROUPS), { ...ROOMS, content: ROOMS.content.replace("90", "80") });
  await expect(field(page, "Lab has 24 seats, not 30.")).toBeChecked();
  await expect(field(page, "Hall has 90 seats, not 80.")).not.toBeChecked();
  await button(page, "Import").click();
  before.rooms[0].seats = 80;
  const { rooms, teachers, rules, settings, timetable } = before;
  expect(await project(page)).toMatchObject({ rooms, teachers, rules, settings, timetable });
});

test("the preview's answers outlast Esc and a new name, and two people are parted again", async ({
  page,
}) => {
  await page.goto("./");
  await drop(page, courses(GROUPS), ROOMS);
  await field(page, "Read “Students” as").selectOption("Ignore");
  await page.getByText("Are two of the teachers one person?").click();
  await field(page, "This name").selectOption("Demonstrator");
  await field(page, "is the same person as").selectOption("Maths lecturer");
  await expect(page.getByTestId("account")).toContainText("1 teacher,");
  await page.keyboard.press("Escape");

  await drop(page, courses(GROUPS, "Optics", "courses v2.csv"), ROOMS);
  await expect(page.getByTestId("account")).toContainText("1 teacher,");
  await expect(field(page, "Read “Students” as").locator("option:checked")).toHaveText("Ignore");
  await button(page, "Take back").click();
  await expect(page.getByTestId("account")).toContainText("2 teachers,");
});

test("a FET file that has changed keeps the timetable", async ({ page }) => {
  await open(page, fixture("workshop.fet"));
  await field(page, "Evaluations").fill("20000");
  await runToEnd(page);
  const { timetable } = await project(page);
  const content = readFileSync(fixture("workshop.fet"), "utf8").replace(
    "<Teachers_List>",
    "$&<Teacher><Name>Guest</Name></Teacher>",
  );
  await drop(page, { name: "workshop 2.fet", content });
  await expect(page.locator(".instance-menu > button")).toHaveText("workshop 2.fet");
  const after = await project(page);
  expect([after.teachers[0].name, after.timetable]).toEqual(["Guest", timetable]);
});

test("bookings outlast a new name, and a longer week says that it lacks theirs", async ({ page }) => {
  await begin(page);
  await drop(page, {
    name: "bookings.csv",
    content: "Teacher,Day,Start,End\nMaths lecturer,Friday,16:00,19:00",
  });
  await button(page, "Import").click();
  await showTable(page, "Teachers");
  await enter(page, "Name of Maths lecturer", "Reader in algebra");
  const { teachers } = await project(page);
  await drop(page, courses(GROUPS), ROOMS, AWAY);
  await button(page, "Import").click();
  expect((await project(page)).teachers).toEqual(teachers);

  await showTable(page, "Week");
  await button(page, "Add period").click();
  await button(page, "Timetable").click();
  await make(page);
  await expect(verdict(page)).toContainText("others' bookings at the times that were added");
  await showTable(page, "Rules");
  await page.getByRole("button", { name: "I have seen to it" }).click();
  await button(page, "Timetable").click();
  await expect(verdict(page)).toHaveClass(/good/);
});
