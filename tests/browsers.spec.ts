// Playwright drives neither a stock Firefox nor a tab that is really hidden. Puppeteer does both.

import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type LaunchOptions, launch, type Page } from "puppeteer-core";
import { chromiumOptions, firefoxPath } from "./support/browsers.js";
import { dispatchDrop, encode } from "./support/files.js";
import { expect, fixture, kicktable, test } from "./support/index.ts";

const SCHOOL = fixture("evening-school.ctt");

function firefox(downloads = ""): LaunchOptions {
  const extraPrefsFirefox = { "browser.download.dir": downloads, "browser.download.folderList": 2 };
  return { browser: "firefox", executablePath: firefoxPath(), extraPrefsFirefox };
}

function chromium(): LaunchOptions {
  const { executablePath, args } = chromiumOptions();
  return {
    executablePath,
    // As in Playwright. Chromium's sandbox cannot start as root, or on some CI hosts.
    args: [...args, ...(process.getuid?.() === 0 || process.env.CI ? ["--no-sandbox"] : [])],
    // These would spare a hidden tab the throttling that it gets from users' browsers.
    ignoreDefaultArgs: [
      "--disable-background-timer-throttling",
      "--disable-backgrounding-occluded-windows",
      "--disable-renderer-backgrounding",
    ],
  };
}

async function visit(options: LaunchOptions, url: string, work: (page: Page) => Promise<void>) {
  const browser = await launch({
    ...options,
    timeout: 120_000,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(url);
    await page.waitForSelector("input[type=file]");
    await work(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

const text = (page: Page, selector: string) =>
  page.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
const reads = (page: Page, selector: string, wanted: string) =>
  expect.poll(() => text(page, selector)).toBe(wanted);
const press = (page: Page, name: string) =>
  page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();
const fill = (page: Page, label: string, value: string) =>
  page.locator(`::-p-xpath(//*[@id=//label[normalize-space()="${label}"]/@for])`).fill(value);

test("the main flow passes in Firefox, with the command's very timetable", async ({ site }, {
  outputDir,
}) => {
  const downloads = join(outputDir, "downloads");
  mkdirSync(downloads, { recursive: true });
  const native = join(outputDir, "native.sol");
  const flags = ["--evaluations", "300000", "--seed", "1", "--threads", "1", "--output", native, "--json"];
  const { cost } = JSON.parse(kicktable("solve", SCHOOL, ...flags));

  await visit(firefox(downloads), site.url, async (page) => {
    await page.evaluate(dispatchDrop, [encode(SCHOOL)]);
    await reads(page, ".instance-menu > button", "evening-school.ctt");
    await fill(page, "Evaluations", "300000");
    await fill(page, "Workers", "1");
    await press(page, "Start");
    await reads(page, "[data-testid=run-status]", "Finished");
    await page.reload();
    await reads(page, "[data-testid=best-cost]", String(cost));
    await press(page, "Download solution");
    const saved = () =>
      readdirSync(downloads)
        .filter((name) => name.endsWith(".sol"))
        .map((name) => readFileSync(join(downloads, name), "utf8"));
    await expect.poll(saved).toEqual([readFileSync(native, "utf8")]);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  });
});

for (const options of [chromium, firefox]) {
  test(`a run goes on in a hidden tab of ${options.name}`, async ({ site }) => {
    await visit(options(), site.url, async (page) => {
      await fill(page, "Notation", "TS(T+R)");
      await fill(page, "Time limit (s)", "8");
      const other = await page.browser().newPage();
      await other.bringToFront();
      await expect.poll(() => page.evaluate(() => document.visibilityState)).toBe("hidden");
      await page.$$eval("button", (buttons) =>
        buttons.find((button) => button.textContent === "Start")?.click(),
      );
      await reads(page, "[data-testid=run-status]", "Finished");
      expect(await page.evaluate(() => document.visibilityState)).toBe("hidden");
      expect(await text(page, "[data-testid=best-violations]")).toBe("0");
    });
  });
}
