import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button } from "./support/controls.js";
import { expect, test } from "./support/index.ts";

const PAGES = readdirSync(new URL("../docs", import.meta.url))
  .filter((name) => name.endsWith(".md"))
  .map((name) => name.replace(/md$/, "html"));

function addresses(page: Page): Promise<string[]> {
  return page
    .locator("a[href], img")
    .evaluateAll((all) => all.map((one) => (one as HTMLAnchorElement).href ?? (one as HTMLImageElement).src));
}

test("every link of the help and of the manual leads somewhere, and no page is wider than a phone", async ({
  page,
  site,
}) => {
  await page.goto("./");
  await button(page, "Help").click();
  const links = new Set<string>();
  for (const view of await page.getByRole("group", { name: "Help on" }).getByRole("button").all()) {
    await view.click();
    await expect(view).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByRole("dialog").getByRole("link").nth(1)).toBeVisible();
    for (const link of await addresses(page)) links.add(link);
  }

  await page.setViewportSize({ width: 360, height: 740 });
  const anchors = new Map<string, string[]>();
  const broken = [];
  // The set grows as it is gone through.
  for (const link of links) {
    if (!link.startsWith(`${site.url}manual/`)) continue;
    const [file, anchor] = link.split("#");
    if (!(await fetch(file, { method: "HEAD" })).ok) {
      broken.push(link);
    } else if (file.endsWith(".html")) {
      if (!anchors.has(file)) {
        await page.goto(file);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(360);
        anchors.set(file, await page.locator("[id]").evaluateAll((all) => all.map((one) => one.id)));
        for (const next of await addresses(page)) links.add(next);
      }
      if (anchor && !anchors.get(file)?.includes(decodeURIComponent(anchor))) broken.push(link);
    }
  }
  expect(broken).toEqual([]);
  expect(
    [...links].filter((link) => link.startsWith(new URL(site.url).origin) && !link.includes("/manual/")),
  ).toEqual([site.url]);
  expect(PAGES.filter((name) => !anchors.has(`${site.url}manual/${name}`))).toEqual([]);
});
