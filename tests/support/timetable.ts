// The Timetable view, as its tests drive it.

import { expect, type Locator, type Page } from "@playwright/test";
import { button, field } from "./controls.js";

export const verdict = (page: Page) => page.getByTestId("plain-verdict");
export const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

export function block(page: Page, text: string | RegExp): Locator {
  return page.locator(".sheet-of-week .block", { hasText: text });
}

export function time(page: Page, day: number, period: number): Locator {
  return page.locator(`[data-day="${day}"][data-period="${period}"]`);
}

export async function showWeek(page: Page, name: string): Promise<void> {
  await field(page, "Find a week").fill(name);
  await page.keyboard.press("Enter");
  await expect(panel(page, "Week").getByRole("heading")).toHaveText(name);
}

export async function make(page: Page, start = "Make timetable"): Promise<void> {
  await button(page, start).click();
  await expect(button(page, "Stop")).toBeHidden();
  await expect(verdict(page)).toContainText("Nothing clashes");
}

/** Holds the lecture by its first period. */
export async function dragTo(lecture: Locator, cell: Locator): Promise<void> {
  await lecture.hover({ position: { x: 20, y: 8 } });
  await lecture.page().mouse.down();
  await cell.hover({ force: true });
  await lecture.page().mouse.up();
}
