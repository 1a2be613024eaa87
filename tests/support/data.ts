// The Data view and the Export menu, as their tests drive them.

import { fileURLToPath } from "node:url";
import type { Locator, Page } from "@playwright/test";
import { button, field } from "./controls.js";
import { download } from "./files.js";

/** The path of one of the sample files of the formats crate. */
export function sample(name: string): string {
  return fileURLToPath(new URL(`../../crates/formats/tests/fixtures/${name}`, import.meta.url));
}

export async function showTable(page: Page, name: string): Promise<void> {
  await button(page, "Data").click();
  await page.getByRole("group", { name: "Tables" }).getByRole("button", { name }).click();
}

/** Types into a cell of the Data view and presses Enter. */
export async function enter(page: Page, label: string, value: string | number): Promise<void> {
  await field(page, label).fill(String(value));
  await field(page, label).press("Enter");
}

export function slot(page: Page, time: string): Locator {
  return button(page, `Unavailable on ${time}`);
}

/** Opens the Export menu and gives one of its items. */
export async function exportItem(page: Page, name: string): Promise<Locator> {
  await button(page, "Export").click();
  return page.locator(".menu-items").getByRole("button", { name });
}

export async function exported(page: Page, name: string): ReturnType<typeof download> {
  return download(await exportItem(page, name));
}
