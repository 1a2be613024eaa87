// What the first release stored, linked to and offered to scripts still works.
//
// That release's page wrote the fixtures. Never edit them, or these tests, to let a change pass.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { download, drop, expect, fixture, kicktable, test } from "./support/index.ts";
import { install, type Storage } from "./support/released.ts";

type Project = { pins: unknown[]; timetable: unknown[] | null; [key: string]: unknown };
/** What the released page showed of a document, and what it exported as a project. */
type Shown = { title: string; cost: string; violations: string; project: Project };

const released = (name: string) => fixture(`released/page/${name}`);
const read = (name: string) => JSON.parse(readFileSync(released(name), "utf8"));
const STORAGE: Storage = read("storage.json");
/** The latest first. The tab's own is the last. */
const RECORDS: Shown[] = read("storage-shown.json");
const LINKS: (Shown & { fragment: string; file?: string })[] = read("links.json");
const SCHOOL = fixture("evening-school.ctt");

// These are spelt out here, so that a change to the other tests' helpers cannot hide one to the page.
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const instanceMenu = (page: Page) => page.locator(".instance-menu > button");
const runStatus = (page: Page) => page.getByTestId("run-status");

async function expectShown(page: Page, { title, cost, violations, project }: Shown) {
  await expect(instanceMenu(page)).toHaveText(title);
  await expect(page.getByTestId("best-cost")).toHaveText(cost);
  await expect(page.getByTestId("best-violations")).toHaveText(violations);
  await button(page, "Export").click();
  const exported = await download(page.getByRole("button", { name: "Project (.json)" }));
  expect(JSON.parse(exported.text)).toMatchObject(project);
  await expect(page.getByRole("alert")).toHaveCount(0);
}

test("every record that the release saved opens whole, and a tab gets its own back", async ({ page }) => {
  await install(page, STORAGE);
  await page.goto("./");
  await expectShown(page, RECORDS[RECORDS.length - 1]);
  for (const record of RECORDS.slice(0, -1)) {
    await instanceMenu(page).click();
    await page.getByRole("button", { name: "Saved work" }).click();
    const rows = page.getByRole("dialog").getByRole("listitem");
    await expect(rows).toHaveCount(RECORDS.length);
    await rows.filter({ hasText: record.title }).getByRole("button", { name: "Open" }).click();
    await expectShown(page, record);
  }
});

test("a released tab that is still open keeps its storage, and hears of a record that is taken over", async ({
  page,
  context,
}) => {
  await install(page, STORAGE);
  const removal = await page.evaluateHandle(() => {
    const heard: string[] = [];
    const channel = new BroadcastChannel("kicktable-removals");
    channel.onmessage = (event) => heard.push(event.data);
    return { heard, channel };
  });
  const next = await context.newPage();
  await next.goto("./");
  await expectShown(next, RECORDS[0]);
  await field(next, "Seed").fill("4242");
  await button(next, "Compare").click();
  await button(next, "Experiment").click();
  await field(next, "Runs").fill("3");

  const texts = STORAGE.databases[0].stores.texts;
  const latest = Object.entries(texts).find(
    ([key, text]) => key.startsWith("entry/") && JSON.parse(text).title === RECORDS[0].title,
  );
  await expect
    .poll(() => removal.evaluate(({ heard }) => heard))
    .toEqual([latest?.[0].replace("entry/", "")]);
  const entries = await page.evaluate(() => {
    const { kicktable } = window as unknown as { kicktable: IDBDatabase };
    const store = kicktable.transaction("texts").objectStore("texts");
    const request = store.getAll(IDBKeyRange.bound("entry/", "entry/\uffff"));
    return new Promise<string[]>((resolve) =>
      request.addEventListener("success", () => resolve(request.result)),
    );
  });
  expect(entries.map((text) => JSON.parse(text).version)).toEqual(RECORDS.map(() => 1));
});

for (const link of LINKS) {
  test(`a released link opens with its settings: ${link.fragment.slice(0, 60)}`, async ({ page }) => {
    // No link's number of workers is then the default.
    await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 12 }));
    await page.goto(`./${link.fragment}`);
    if (link.file) {
      await expect(page.getByRole("region", { name: "Link" })).toContainText(link.title);
      // Under another name, only the fingerprint can tell that it is the link's data.
      const name = `renamed.${link.file.split(".").pop()}`;
      await drop(page, { name, content: readFileSync(released(link.file)) });
      await expect(page.getByRole("region", { name: "Link" })).toBeHidden();
      await expectShown(page, { ...link, title: name });
    } else {
      await expectShown(page, link);
    }
  });
}

test("a script can load, set up, run and rescore, as the benchmarks do", async ({ page }) => {
  await page.addInitScript(() =>
    addEventListener("TrunkApplicationStarted", (event) =>
      Object.assign(window, { started: (event as CustomEvent).detail }),
    ),
  );
  await page.goto("./");
  await expect(runStatus(page)).toHaveText("Ready");
  await expect(runStatus(page)).toHaveAttribute("data-evaluations", "0");
  await expect(runStatus(page)).toHaveAttribute("data-seconds", "0");
  for (const id of ["best-cost", "best-violations"]) await expect(page.getByTestId(id)).toHaveText("");
  expect(await page.evaluate("started.wasm.memory.buffer.byteLength")).toBeGreaterThan(0);

  await page.locator("input[type=file]").setInputFiles(SCHOOL);
  await expect(instanceMenu(page)).toHaveText("evening-school.ctt");
  for (const name of ["PATAT02", "UD1", "UD2", "UD4", "UD5", "UD3"]) {
    const option = field(page, "Formulation").locator("option", { hasText: new RegExp(`^${name}\\b`) });
    await field(page, "Formulation").selectOption({ label: await option.innerText() });
  }
  const settings = { Notation: "SA(T+R)", Seed: "3", Workers: "2", Evaluations: "4000" };
  for (const [label, value] of Object.entries(settings)) await field(page, label).fill(value);
  await button(page, "Start").click();
  await expect(runStatus(page)).toHaveText("Finished");
  await expect(runStatus(page), "of all workers").toHaveAttribute("data-evaluations", "8000");

  const solution = await download(button(page, "Download solution"));
  const checked = JSON.parse(kicktable("check", SCHOOL, solution.path, "--formulation", "UD3", "--json"));
  await expect(page.getByTestId("best-cost")).toHaveText(String(checked.cost));
  await expect(page.getByTestId("best-violations")).toHaveText(String(checked.violations));

  const solvers = page.workers().filter((worker) => worker.url().includes("name=kicktable-worker"));
  expect(solvers).toHaveLength(2);
  const memory = "wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength)";
  expect(await solvers[0].evaluate(memory)).toBeGreaterThan(0);
});

test("the file input takes a solution too, and the figures are bare digits", async ({ page }) => {
  await page.goto("./");
  await page.locator("input[type=file]").setInputFiles(released("crowded.ctt"));
  await expect(instanceMenu(page)).toHaveText("crowded.ctt");
  const buffer = Buffer.from("Anatomy Closet 0 0\n");
  await page.locator("input[type=file]").setInputFiles({ name: "crowded.sol", mimeType: "", buffer });
  await expect(page.getByTestId("best-cost")).toHaveText("1234");
  await expect(page.getByTestId("best-violations")).toHaveText("1");
});

test("the buttons and the status follow a run under a time limit", async ({ page }) => {
  await page.goto("./");
  await field(page, "Notation").fill("SA(T+R)");
  await field(page, "Workers").fill("2");
  await field(page, "Time limit (s)").fill("600");
  for (const [name, status] of [
    ["Start", "Running"],
    ["Pause", "Paused"],
    ["Resume", "Running"],
    ["Stop", "Stopped"],
  ]) {
    await button(page, name).click();
    await expect(runStatus(page)).toHaveText(status);
  }
  await field(page, "Time limit (s)").fill("1");
  await button(page, "Start").click();
  await expect(runStatus(page)).toHaveText("Finished");
  const seconds = Number(await runStatus(page).getAttribute("data-seconds"));
  expect(Math.floor(seconds), "the longest time at work, and not the sum").toBe(1);
});

test("the status of a run without a worker is Failed", async ({ page, context, expectedErrors }) => {
  expectedErrors.push(/no worker/);
  await context.route("**/worker.js?*", (route) =>
    route.fulfill({ contentType: "text/javascript", body: 'throw new Error("no worker")' }),
  );
  await page.goto("./");
  await button(page, "Start").click();
  await expect(runStatus(page)).toHaveText("Failed");
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the page registers it at the address where browsers look for its successor", async ({
    page,
    site,
  }) => {
    await page.goto("./");
    const script = await page.evaluate(async () => (await navigator.serviceWorker.ready).active?.scriptURL);
    expect(script).toBe(`${site.url}service-worker.js`);
  });
});
