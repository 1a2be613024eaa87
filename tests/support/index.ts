// What every browser test imports. `page.goto("./")` opens dist/, served under a sub-path.

import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import { DIST, type Site, serve } from "../../scripts/site/server.js";

export { kicktable } from "./command.js";
export { download, drop } from "./files.js";
export { expect };

export const BASE = "/some/sub-path/";

type Fixtures = {
  /** A test that provokes errors pushes their patterns here. Any other error in any tab fails it. */
  expectedErrors: RegExp[];
};

export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern to find dependencies
    async ({}, use) => {
      const site = await serve(DIST, { base: BASE });
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  expectedErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const expected: RegExp[] = [];
      context.on("weberror", (event) => errors.push(String(event.error())));
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
      });
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
      expect(unexpected, "errors in the console").toEqual([]);
    },
    { auto: true },
  ],
});

/** The path of a file in ../shared. Call it inside a test, which is skipped if the file is absent. */
export function shared(path: string): string {
  const file = fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
  if (!existsSync(file)) {
    if (process.env.KICKTABLE_REQUIRE_SHARED === "1") throw new Error(`${file} is missing`);
    test.skip(true, `../shared/${path} is absent`);
  }
  return file;
}

/** The path of a file in tests/fixtures. */
export function fixture(name: string): string {
  return fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
}
