// The browser's storage and the list of saved work, as their tests reach them.

import { expect, type Page } from "@playwright/test";
import { instanceMenu } from "./controls.js";

export const notices = (page: Page) => page.getByRole("region", { name: "Notices" });

export async function choose(page: Page, item: string) {
  await instanceMenu(page).click();
  await page.getByRole("button", { name: item }).last().click();
}

export async function savedWork(page: Page) {
  await choose(page, "Saved work");
  return page.getByRole("dialog").getByRole("listitem");
}

/** Puts `texts` into the browser's storage, and returns all that it holds. */
export function stored(page: Page, texts: Record<string, string> = {}): Promise<string[]> {
  return page.evaluate(async (texts) => {
    const answer = (request: IDBRequest) =>
      new Promise<never>((resolve) =>
        request.addEventListener("success", () => resolve(request.result as never)),
      );
    const database: IDBDatabase = await answer(indexedDB.open("kicktable"));
    const store = database.transaction("texts", "readwrite").objectStore("texts");
    for (const [key, text] of Object.entries(texts)) store.put(text, key);
    const all = await answer(store.getAll());
    database.close();
    return all;
  }, texts);
}

export const untilStored = (page: Page, pattern: RegExp) =>
  expect.poll(async () => (await stored(page)).some((text) => pattern.test(text))).toBe(true);
