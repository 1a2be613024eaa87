// Races and experiments in the browser's storage.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { compare, limitEvaluations, region, rows, run, savedRecords, status } from "./support/compare.ts";
import { expect, fixture, test } from "./support/index.ts";
import { button, configure, expectScore, field, open, tiny } from "./support/solve.ts";
import { notices, savedWork, stored, untilStored } from "./support/storage.ts";

async function addTiny(page: Page) {
  const file = { name: "tiny.ctt", mimeType: "", buffer: Buffer.from(tiny().content) };
  await field(page, "Instances to add").setInputFiles(file);
  await expect(field(page, "tiny")).toBeChecked();
}

/** Runs three strategies twice on an added file. */
async function finishExperiment(page: Page) {
  await compare(page, "Experiment");
  await addTiny(page);
  await field(page, "Science faculty").uncheck();
  await limitEvaluations(page, 12);
  await configure(page, { Runs: 2, "First seed": 5 });
  await run(page);
  await untilStored(page, /"finished_runs":6/);
}

async function reload(page: Page) {
  await page.reload();
  await expect(region(page, "Progress")).toBeVisible();
}

test("an experiment's results, instances and settings are back after a reload", async ({ page }) => {
  await finishExperiment(page);
  const results = await savedRecords(page);
  await configure(page, { "Strategy 1": "HC(T*R)", Runs: 9 });
  await untilStored(page, /"runs":9/);
  await reload(page);
  await expect(status(page)).toHaveText("Finished");
  expect(await savedRecords(page)).toEqual(results);
  await expect(field(page, "tiny")).toBeChecked();
  await expect(field(page, "Science faculty")).not.toBeChecked();
  const form = { "Strategy 1": "HC(T*R)", Evaluations: "12", Runs: "9", "First seed": "5" };
  for (const [label, value] of Object.entries(form)) await expect(field(page, label)).toHaveValue(value);

  await button(page, "Remove tiny").click();
  await untilStored(page, /"added":\[\]/);
  await reload(page);
  await region(page, "Results").getByRole("button", { name: "HC(T+R)" }).click();
  await page.getByRole("button", { name: /^Seed 5:/ }).click();
  await expectScore(page, Number(results[0][4]), Number(results[0][3]));
});

test("an experiment that a reload cuts short resumes, and keeps the runs that had finished", async ({
  page,
}) => {
  page.on("dialog", (question) => question.accept());
  await compare(page, "Experiment");
  await configure(page, { "Time limit (s)": 0.3, Runs: 100 });
  await button(page, "Start").click();
  await untilStored(page, /"finished_runs":([2-9]|\d\d)/);
  await reload(page);
  await expect(status(page)).toHaveText("Stopped");
  const before = await savedRecords(page);
  await button(page, "Resume").click();
  await expect.poll(async () => (await savedRecords(page)).length).toBeGreaterThan(before.length + 1);
  await button(page, "Stop").click();
  const after = await savedRecords(page);
  expect(after).toEqual(expect.arrayContaining(before));
  expect(new Set(after.map((row) => row.slice(0, 3).join())).size).toBe(after.length);
});

test("a race is back after a reload", async ({ page }) => {
  await compare(page, "Race");
  await limitEvaluations(page, 5000);
  await run(page);
  await untilStored(page, /"finished_runs":3/);
  const standings = await rows(page, "Standings").allInnerTexts();

  await reload(page);
  await expect.poll(() => rows(page, "Standings").allInnerTexts()).toEqual(standings);
  await expect(page.locator(".race-chart .chart-hard")).toHaveCount(3);
});

test("a stopped race is back after a reload", async ({ page }) => {
  await compare(page, "Race");
  await configure(page, { "Time limit (s)": 600 });
  await button(page, "Start").click();
  await expect(button(page, "Open in Solve").last()).toBeEnabled();
  await button(page, "Stop").click();
  await expect(status(page)).toHaveText("Stopped");
  const standings = await rows(page, "Standings").allInnerTexts();
  await untilStored(page, /"spent"/);
  await reload(page);
  await expect.poll(() => rows(page, "Standings").allInnerTexts()).toEqual(standings);
  await expect(button(page, "Open in Solve").last()).toBeEnabled();
});

for (const event of ["pagehide", "visibilitychange"]) {
  test(`a study is saved on ${event}, when its timers no longer run`, async ({ page }) => {
    await page.addInitScript(() => Object.assign(window, { setInterval: () => 0 }));
    await compare(page, "Experiment");
    await configure(page, { "Time limit (s)": 0.2, Runs: 100 });
    await button(page, "Start").click();
    await expect(async () => {
      await page.evaluate((name) => document.dispatchEvent(new Event(name, { bubbles: true })), event);
      expect((await stored(page)).join()).toMatch(/"finished_runs":[1-9]\d?,/);
    }).toPass({ timeout: 30_000 });
  });
}

test("Start leaves the finished study under Saved work", async ({ page }) => {
  await finishExperiment(page);
  const results = await savedRecords(page);
  await configure(page, { Runs: 1 });
  await run(page);
  await untilStored(page, /"finished_runs":3/);
  const listed = await savedWork(page);
  await expect(listed).toHaveText([/3 of 3 runs/, /6 of 6 runs/]);
  await listed.last().getByRole("button", { name: "Open" }).click();
  await expect(region(page, "Progress")).toContainText("6 of 6 runs");
  expect(await savedRecords(page)).toEqual(results);
});

test("Start asks before it drops results that the browser could not save", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await compare(page, "Race");
  await limitEvaluations(page, 100);
  await run(page);
  await configure(page, { Seed: 2 });
  const question = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await button(page, "Start").click();
  expect(await question).toContain("Drop its results?");
  await expect(region(page, "Curves")).toContainText("seed 1");
});

test("runs that are opened in Solve take each other's place, unless they were changed", async ({ page }) => {
  await open(page, tiny());
  for (const name of ["Compare", "Race"]) await button(page, name).click();
  await limitEvaluations(page, 100);
  await run(page);
  const documents = async () =>
    (await stored(page)).filter((text) => text.includes('"title":"tiny.ctt"')).length;
  const openRun = async (place: number, notation: string) => {
    await button(page, "Compare").click();
    await button(page, "Open in Solve").nth(place).click();
    await expect(field(page, "Notation")).toHaveValue(notation);
  };
  await openRun(0, "HC(T+R)");
  await openRun(2, "auto");
  await openRun(1, "TS(T+R)");
  await configure(page, { Seed: 4242 });
  await untilStored(page, /4242/);
  await expect.poll(documents).toBe(2);
  await openRun(0, "HC(T+R)");
  await expect.poll(documents).toBe(3);
});

test("two tabs keep their own experiments, which are listed, opened and deleted", async ({
  page,
  context,
}) => {
  await finishExperiment(page);
  const second = await context.newPage();
  await second.goto("./");
  await button(second, "Compare").click();
  await expect(status(second)).toHaveText("Finished");
  await configure(second, { Runs: 1 });
  await run(second);
  await untilStored(page, /"finished_runs":3/);
  await configure(page, { "First seed": 77 });
  await untilStored(page, /"first_seed":77/);
  await reload(second);
  await expect(region(second, "Progress")).toContainText("3 of 3 runs");
  await second.close();
  await reload(page);
  await expect(region(page, "Progress")).toContainText("6 of 6 runs");

  const listed = await savedWork(page);
  await expect(listed).toHaveText([/Experiment on tiny.*6 of 6 runs/, /3 of 3 runs/, /6 of 6 runs/]);
  await listed.nth(1).getByRole("button", { name: "Open" }).click();
  await expect(region(page, "Progress")).toContainText("3 of 3 runs");
  await savedWork(page);
  for (const left of [2, 1, 0]) {
    await listed.first().getByRole("button", { name: "Delete" }).click();
    await button(page, "Delete for good").click();
    await expect(listed).toHaveCount(left);
  }
  await expect(status(page)).toHaveText("Ready");
  expect(await stored(page)).toEqual([]);
});

test("an experiment that does not fit is reported, and saved whole once it does", async ({
  page,
  context,
  site,
}) => {
  const tools = await context.newCDPSession(page);
  const { origin } = new URL(site.url);
  await compare(page, "Experiment");
  await tools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await addTiny(page);
  await expect(notices(page)).toContainText(
    "The experiment is not being saved: the browser's storage is full",
  );
  await tools.send("Storage.overrideQuotaForOrigin", { origin });
  await configure(page, { Runs: 7 });
  await expect(notices(page)).toContainText("The experiment is saved again");
  await reload(page);
  await expect(field(page, "tiny")).toBeChecked();
});

test("an experiment is saved whole again after the site's data is cleared", async ({
  page,
  context,
  site,
}) => {
  await finishExperiment(page);
  const tools = await context.newCDPSession(page);
  await tools.send("Storage.clearDataForOrigin", {
    origin: new URL(site.url).origin,
    storageTypes: "indexeddb",
  });
  await configure(page, { Runs: 7 });
  await expect(await savedWork(page)).toHaveText([/6 of 6 runs/]);
  await reload(page);
  expect(await savedRecords(page)).toHaveLength(6);
});

// The fixture is a study of version 1. It must never be edited.
const versionOne = (): Record<string, string> => JSON.parse(readFileSync(fixture("study-v1.json"), "utf8"));

async function openStored(page: Page, texts: Record<string, string>) {
  await page.goto("./");
  await expect(button(page, "Compare")).toBeVisible();
  await stored(page, texts);
  await button(page, "Compare").click();
}

test("a study of version 1 opens and resumes, with a word about its other build", async ({ page }) => {
  await openStored(page, versionOne());
  await expect(region(page, "Progress")).toContainText("4 of 6 runs");
  await expect(field(page, "tiny")).toBeChecked();
  await expect(page.getByText("Another version of Kicktable began these runs")).toBeVisible();
  await button(page, "Resume").click();
  await expect(status(page)).toHaveText("Finished");
  expect(await savedRecords(page)).toHaveLength(6);
});

test("a damaged study is reported and left as it is", async ({ page }) => {
  await openStored(page, { ...versionOne(), "study-part/5d/subject/0": "{ damaged" });
  await expect(notices(page)).toContainText("“Experiment on tiny” could not be opened");
  await button(page, "Experiment").click();
  await configure(page, { Runs: 7 });
  await untilStored(page, /"runs":7/);
  expect(await stored(page)).toContain("{ damaged");
});
