// The Solve view, as its tests drive it.

import { expect, type Locator, type Page } from "@playwright/test";
import { button, openInstance } from "./controls.js";
import { download, drop } from "./files.js";

export { button, configure, field } from "./controls.js";

export async function expectStatus(page: Page, status: string): Promise<void> {
  await expect(page.getByTestId("run-status")).toHaveText(status);
}

export async function expectScore(page: Page, cost: number, violations: number): Promise<void> {
  await expect(page.getByTestId("best-cost")).toHaveText(String(cost));
  await expect(page.getByTestId("best-violations")).toHaveText(String(violations));
}

export async function bestCost(page: Page): Promise<number> {
  await expect(page.getByTestId("best-cost")).toHaveText(/^\d+$/);
  return Number(await page.getByTestId("best-cost").textContent());
}

export async function evaluations(page: Page): Promise<number> {
  return Number(await page.getByTestId("run-status").getAttribute("data-evaluations"));
}

export async function runToEnd(page: Page, start = "Start"): Promise<void> {
  await button(page, start).click();
  await expectStatus(page, "Finished");
}

/** Does something that moves the search on, and waits until it has paused again. */
export async function advance(page: Page, action: () => Promise<void>): Promise<void> {
  const before = await evaluations(page);
  await action();
  await expect.poll(() => evaluations(page)).toBeGreaterThan(before);
  await expectStatus(page, "Paused");
}

export const step = (page: Page) => advance(page, () => button(page, "Step").click());

/** The lines of the downloaded solution, in order. */
export async function solution(page: Page): Promise<string[]> {
  return lines((await download(button(page, "Download solution"))).text);
}

export function lines(text: string): string[] {
  return text.trim().split("\n").sort();
}

/** Opens the page and drops an instance on it. */
export async function open(page: Page, file: string | { name: string; content: string }): Promise<void> {
  await page.goto("./");
  await openInstance(page, file);
}

/** Two days of three periods. Optics shares Algebra's teacher, and is away on Tuesday in period 3. */
export function tiny(algebraLectures = 2): { name: string; content: string } {
  const content = `Name: Tiny
Courses: 3
Rooms: 2
Days: 2
Periods_per_day: 3
Curricula: 1
Constraints: 1

COURSES:
Algebra MathsLecturer ${algebraLectures} 2 40
Botany BiologyLecturer 2 2 20
Optics MathsLecturer 1 1 10

ROOMS:
Hall 50
Lab 25

CURRICULA:
Year1 2 Algebra Botany

UNAVAILABILITY_CONSTRAINTS:
Optics 1 2

END.
`;
  return { name: "tiny.ctt", content };
}

/** A timetable for `tiny` that costs nothing. */
export const PERFECT = [
  "Algebra Hall 0 0",
  "Algebra Hall 1 0",
  "Botany Lab 0 1",
  "Botany Lab 1 1",
  "Optics Lab 0 2",
];

/** Opens `tiny` with `PERFECT`, in which each key of `changes` gives way to its value. */
export async function openTiny(page: Page, changes: Record<string, string> = {}): Promise<void> {
  await open(page, tiny());
  await drop(page, { name: "tiny.sol", content: PERFECT.map((line) => changes[line] ?? line).join("\n") });
  await bestCost(page);
}

/** A cell of the week on show. */
export function cell(page: Page, day: number, period: number): Locator {
  return page.locator(".week tbody tr").nth(period).locator("td").nth(day);
}

/** Opens the form of a member of the ring, counted from 0. */
export async function openMember(page: Page, place: number): Promise<Locator> {
  const member = page.locator(".ring-member > button").nth(place);
  if ((await member.getAttribute("aria-expanded")) === "false") await member.click();
  const form = page.getByRole("group", { name: `Member ${place + 1}` });
  await expect(form).toBeVisible();
  return form;
}
