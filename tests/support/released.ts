// The browser's storage as an earlier release left it.

import type { Page } from "@playwright/test";

export type Storage = {
  databases: { name: string; version: number; stores: Record<string, Record<string, string>> }[];
  localStorage: Record<string, string>;
  sessionStorage: Record<string, string>;
};

/** Fills the origin's storage before the page has ever run. The connections stay open, as a tab's do. */
export async function install(page: Page, storage: Storage) {
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto("./blank");
  await page.evaluate(async (storage) => {
    Object.assign(localStorage, storage.localStorage);
    Object.assign(sessionStorage, storage.sessionStorage);
    for (const { name, version, stores } of storage.databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const [name, texts] of Object.entries(stores)) {
          const store = request.result.createObjectStore(name);
          for (const [key, text] of Object.entries(texts)) store.put(text, key);
        }
      };
      await new Promise((resolve) => request.addEventListener("success", resolve));
      Object.assign(window, { [name]: request.result });
    }
  }, storage);
}
