// The Compare view, as its tests drive it.

import { expect, type Page } from "@playwright/test";
import { button, configure } from "./controls.js";
import { download } from "./files.js";

export const status = (page: Page) => page.getByTestId("compare-status");
export const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const rows = (page: Page, name: string) => region(page, name).locator("tbody tr");

export async function compare(page: Page, mode: string, preset?: string) {
  await page.goto("./");
  await button(page, "Compare").click();
  await button(page, mode).click();
  if (!preset) return;
  await button(page, "Presets").click();
  await page.getByRole("button", { name: preset }).click();
}

export async function limitEvaluations(page: Page, count: number) {
  await button(page, "Evaluations").click();
  await configure(page, { Evaluations: count });
}

export async function run(page: Page) {
  await button(page, "Start").click();
  await expect(status(page)).toHaveText("Finished", { timeout: 120_000 });
}

/** The rows of a result file whose fields hold no commas. */
export function records(text: string): string[][] {
  const [, ...lines] = text.trim().split("\n");
  return lines.map((line) => line.split(","));
}

export const savedRecords = async (page: Page) => records((await download(button(page, "Save CSV"))).text);
