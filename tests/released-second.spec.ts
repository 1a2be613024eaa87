// What the second release stored and linked to still works.
//
// That release's page wrote the fixtures. Never edit them, or these tests, to let a change pass.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { region, run, status } from "./support/compare.ts";
import { button, field, instanceMenu } from "./support/controls.js";
import { exported } from "./support/data.ts";
import { download, drop, expect, fixture, test } from "./support/index.ts";
import { install } from "./support/released.ts";
import { savedWork } from "./support/storage.ts";

type Links = {
  runs: { fragment: string; file?: string; title: string; project: Record<string, unknown> }[];
  studies: { fragment: string; files?: string[]; csv: string }[];
  lessons: { fragment: string; lesson: number; step: number }[];
};

const read = (name: string) => JSON.parse(readFileSync(fixture(`released/second/page/${name}`), "utf8"));
const file = (name: string) => fixture(`released/second/command/${name}`);
const RECORDS: { title: string; changes: string[]; project: Record<string, unknown> }[] =
  read("storage-shown.json");
const STUDIES: { status: string; csv: string }[] = read("studies-shown.json");
const LINKS: Links = read("links.json");

const project = async (page: Page) => JSON.parse((await exported(page, "Project (.json)")).text);
const csv = async (page: Page) => (await download(button(page, "Save CSV"))).text;
/** That release gave a real term among benchmarks their rules, which it was not run under. */
const relabelled = (text: string) =>
  text.replace(/^((?:term|Biology department),.*),UD3,/gm, "$1,their own rules,");

test("every record opens whole, with its pins, its choices and what was handed out", async ({ page }) => {
  await install(page, read("storage.json"));
  await page.goto("./");
  for (const record of RECORDS) {
    if (record !== RECORDS[0]) {
      const row = (await savedWork(page)).filter({ hasText: record.title });
      await row.getByRole("button", { name: "Open" }).click();
    }
    await expect(instanceMenu(page)).toHaveText(record.title);
    const changes = page.getByRole("region", { name: "Changes since" }).getByRole("listitem");
    await expect(changes).toHaveText(record.changes.map(() => /Map Room, not Chart Room/));
    expect(await project(page)).toMatchObject(record.project);
  }
});

test("every study opens whole, and the unfinished one resumes", async ({ page }) => {
  await install(page, read("studies.json"));
  await page.goto("./");
  const titles = ["Experiment on Small college", "Experiment on plain, term", "Race on Small college"];
  for (const place of [2, 1, 0]) {
    const row = (await savedWork(page)).filter({ hasText: titles[place] });
    await row.getByRole("button", { name: "Open" }).click();
    await expect(status(page)).toHaveText(STUDIES[place].status);
    await expect.poll(() => csv(page)).toBe(relabelled(STUDIES[place].csv));
    await expect(field(page, "Formulation").locator(":checked")).toHaveText("UD3");
  }
  await button(page, "Resume").click();
  await expect(region(page, "Progress")).toContainText("4 of 4 runs");
  expect((await csv(page)).split("\n")).toEqual(expect.arrayContaining(STUDIES[0].csv.split("\n")));
});

for (const link of LINKS.runs) {
  test(`a link to a run opens with its settings: ${link.title}`, async ({ page }) => {
    await page.goto(`./${link.fragment}`);
    // Under another name, only the fingerprint can tell that it is the link's data.
    if (link.file) await drop(page, { name: "renamed.json", content: readFileSync(file(link.file)) });
    await expect(page.getByText("The link's settings are in place.")).toBeVisible();
    expect(await project(page)).toMatchObject(link.project);
  });
}

/** The instance, strategy, seed, budget and rules of each run, and the fingerprint of all but an example. */
function runsOf(text: string, hasFiles: boolean) {
  const rows = text.split("\n").map((row) => row.replace(/"[^"]*"/, (cell) => cell.replaceAll(",", ";")));
  return rows.map((row) => row.split(",").slice(0, hasFiles ? 11 : 10)).map((row) => row.toSpliced(3, 5));
}

for (const { fragment, files, csv: released } of LINKS.studies) {
  test(`a link to a study gives its runs: ${fragment.slice(5, 60)}`, async ({ page }) => {
    await page.goto(`./${fragment}`);
    await expect(page.getByText(/The link's \w+ is set up/)).toBeVisible();
    if (files) {
      await field(page, "Instances to add").setInputFiles(files.map(file));
      for (const name of files) await expect(field(page, name.split(".")[0])).toBeChecked();
    }
    await run(page);
    expect(runsOf(await csv(page), Boolean(files))).toEqual(runsOf(relabelled(released), Boolean(files)));
  });
}

test("a link to a lesson opens its step", async ({ page }) => {
  const current = (name: string) => page.getByRole("navigation", { name }).locator("[aria-current]");
  for (const { fragment, lesson, step } of LINKS.lessons) {
    await page.goto(`./${fragment}`);
    await expect(current("Lessons").locator("b")).toHaveText(String(lesson));
    await expect(current("Steps")).toHaveAccessibleName(`Step ${step}`);
  }
});
