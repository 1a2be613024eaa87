import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  button,
  chooseFormulation,
  configure,
  field,
  instanceMenu,
  openInstance,
  solve,
} from "./support/controls.js";
import { expect, fixture, shared, test } from "./support/index.ts";
import { solution } from "./support/solve.ts";
import { choose, notices, savedWork, stored, untilStored } from "./support/storage.ts";

const SCHOOL = fixture("evening-school.ctt");
const schoolAs = (name: string) => ({ name, content: readFileSync(SCHOOL) });
const seed = (page: Page) => field(page, "Seed");

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(instanceMenu(page)).toHaveText("Science faculty");
});

test("the instance, the settings and the timetable are back after a reload", async ({ page }) => {
  await openInstance(page, SCHOOL);
  await chooseFormulation(page, "UD1");
  await solve(page, { Notation: "TS(T+R)", Evaluations: 20_000, Seed: 7 });
  const before = await solution(page);
  // The reload follows this change at once, while saving is still resting.
  await configure(page, { Seed: 8 });
  await page.reload();
  await expect(instanceMenu(page)).toHaveText("evening-school.ctt");
  await expect(seed(page)).toHaveValue("8");
  await expect(page.getByLabel("Notation")).toHaveValue(/^TS\(T/);
  await expect(page.getByLabel("Formulation").locator("option:checked")).toHaveText(/^UD1/);
  expect(await solution(page)).toEqual(before);
  await configure(page, { Seed: 9 });
  await untilStored(page, /"seed":\s*"9"/);
  await expect.poll(async () => (await stored(page)).length, "one record, of three texts").toBe(3);
});

test("a large instance is saved during its run, for a tab that never says goodbye", async ({
  page,
  context,
}) => {
  await openInstance(page, shared("benchmarks/instances/erlangen2012_2.ectt"));
  await configure(page, { "Time limit (s)": 600 });
  await button(page, "Start").click();
  await untilStored(page, /"solved":true/);
  await expect(page.getByTestId("run-status")).toHaveText("Running");
  const next = await context.newPage();
  await next.goto("./");
  await expect(instanceMenu(next)).toHaveText("erlangen2012_2.ectt");
  expect(await solution(next)).toHaveLength(930);
});

test("work that a file or an example replaced can be opened again, or deleted", async ({ page }) => {
  await openInstance(page, schoolAs("autumn.ctt"));
  await solve(page, { Evaluations: 20_000 });
  const before = await solution(page);
  await openInstance(page, schoolAs("spring.ctt"));
  await choose(page, "Small college");
  await page.reload();
  const rows = await savedWork(page);
  await expect(rows).toHaveText([/Small college.*Open now/, /spring/, /autumn.*4 courses · a timetable/]);
  await rows.nth(1).getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete for good").click();
  await expect(rows).toHaveCount(2);
  await rows.nth(1).getByRole("button", { name: "Open" }).click();
  await expect(instanceMenu(page)).toHaveText("autumn.ctt");
  expect(await solution(page)).toEqual(before);
  await expect.poll(async () => (await stored(page)).length).toBe(6);
});

test("runs of the examples expire, and the user's own work does not", async ({ page }) => {
  await openInstance(page, SCHOOL);
  for (let turn = 0; turn < 11; turn++) await choose(page, turn % 2 ? "Science faculty" : "Small college");
  await expect.poll(async () => (await stored(page)).length).toBe(3 * 9);
  await expect((await savedWork(page)).last()).toContainText("evening-school.ctt");
});

test("two tabs keep their own versions, and say so", async ({ page, context }) => {
  await openInstance(page, SCHOOL);
  await configure(page, { Seed: 11 });
  await untilStored(page, /"seed":\s*"11"/);
  const second = await context.newPage();
  await second.goto("./");
  await expect(seed(second)).toHaveValue("11");
  await configure(second, { Seed: 22 });
  await expect(notices(page)).toContainText("Another tab");
  await untilStored(page, /"seed":\s*"11"/);
  for (const [tab, value] of [
    [page, "11"],
    [second, "22"],
  ] as const) {
    await tab.reload();
    await expect(seed(tab)).toHaveValue(value);
  }
  await expect(await savedWork(page)).toHaveCount(2);
});

test("a stale tab does not remove what a closed tab did later", async ({ page, context }) => {
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  const stale = await context.newPage();
  await stale.goto("./");
  await expect(instanceMenu(stale)).toHaveText("evening-school.ctt");
  await configure(page, { Seed: 11 });
  await untilStored(page, /"seed":\s*"11"/);
  await page.close();
  await configure(stale, { Seed: 22 });
  await expect(notices(stale)).toContainText("Another tab");
  await button(stale, "Dismiss").click();
  await (await savedWork(stale)).getByRole("button", { name: "Open" }).click();
  await expect(seed(stale)).toHaveValue("11");
});

test("full storage is reported, and saving resumes when there is space", async ({ page, context, site }) => {
  const tools = await context.newCDPSession(page);
  const { origin } = new URL(site.url);
  await tools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await openInstance(page, SCHOOL);
  await expect(notices(page)).toContainText("storage is full");
  await tools.send("Storage.overrideQuotaForOrigin", { origin });
  await configure(page, { Seed: 5 });
  await expect(notices(page)).toContainText("saved again");
  await page.reload();
  await expect(instanceMenu(page)).toHaveText("evening-school.ctt");
});

test("with storage blocked the page says so, works, and asks before it is left", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["indexedDB", "sessionStorage", "localStorage"])
      Object.defineProperty(window, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
    Object.defineProperty(navigator, "storage", { value: undefined });
  });
  await page.reload();
  await openInstance(page, SCHOOL);
  await solve(page, { Evaluations: 20_000 });
  await expect(notices(page)).toContainText("blocks storage");
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.accept();
});

/** Reloads the page so that its connections can be closed behind its back, as iOS closes them. */
async function withClosableStorage(page: Page): Promise<() => Promise<unknown>> {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      addEventListener("close-storage", () => this.close());
      return transaction.apply(this, given);
    };
  });
  await page.reload();
  return () => page.evaluate(() => dispatchEvent(new Event("close-storage")));
}

test("saving and the list go on after the browser has closed the connection", async ({ page }) => {
  const closeStorage = await withClosableStorage(page);
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  await closeStorage();
  await configure(page, { Seed: 5 });
  await untilStored(page, /"seed":\s*"5"/);
  await closeStorage();
  await expect(await savedWork(page)).toHaveText([/evening-school/]);
  await expect(notices(page)).toBeEmpty();
});

test("storage that cannot be opened again is not called blocked", async ({ page }) => {
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  await page.evaluate(
    () => new Promise((resolve) => indexedDB.open("kicktable", 2).addEventListener("success", resolve)),
  );
  await configure(page, { Seed: 5 });
  await expect(notices(page)).toContainText("the browser has closed its storage");
});

test("work is saved whole again after the site's data is cleared", async ({ page, context, site }) => {
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  const tools = await context.newCDPSession(page);
  const { origin } = new URL(site.url);
  await tools.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb" });
  // The list reopens the database, so the next write finds nothing wrong with it.
  await savedWork(page);
  await expect(page.getByText("Nothing is saved yet.")).toBeVisible();
  await button(page, "Close").click();
  await configure(page, { Seed: 5 });
  await untilStored(page, /"seed":\s*"5"/);
  await page.reload();
  await expect(instanceMenu(page)).toHaveText("evening-school.ctt");
});

test("a tab that sleeps while it loads still waits for its work", async ({ page, context }) => {
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  // An open transaction keeps the other tab from reading.
  const gate = await page.evaluateHandle(() => {
    const gate = { isShut: true };
    const request = indexedDB.open("kicktable");
    return new Promise<typeof gate>((resolve) => {
      request.onsuccess = () => {
        const store = request.result.transaction("texts", "readwrite").objectStore("texts");
        const hold = () => gate.isShut && store.count().addEventListener("success", hold);
        hold();
        resolve(gate);
      };
    });
  });
  const sleeper = await context.newPage();
  await sleeper.clock.install();
  await sleeper.goto("./");
  await sleeper.waitForFunction(() => "wasmBindings" in window);
  await sleeper.clock.fastForward("10:00");
  await gate.evaluate((gate) => Object.assign(gate, { isShut: false }));
  await expect(instanceMenu(sleeper)).toHaveText("evening-school.ctt");
});

test("the browser is asked to keep the user's own work, and the list gives its answer", async ({ page }) => {
  await page.addInitScript(() => {
    let isGranted = false;
    navigator.storage.persisted = async () => isGranted;
    navigator.storage.persist = async () => {
      isGranted = true;
      return isGranted;
    };
  });
  await page.reload();
  await choose(page, "Small college");
  await untilStored(page, /"example":"small"/);
  await savedWork(page);
  await expect(page.getByRole("dialog")).toContainText(/has not agreed to keep.*Safari.*seven days/);
  await button(page, "Close").click();
  await openInstance(page, SCHOOL);
  await untilStored(page, /evening-school/);
  await savedWork(page);
  await expect(page.getByRole("dialog")).toContainText(/has agreed to keep.*Safari.*seven days/);
});

// The fixture is a record of version 1. It must never be edited.
const versionOne = (): Record<string, string> => JSON.parse(readFileSync(fixture("storage-v1.json"), "utf8"));

test("what version 1 saved still opens", async ({ page }) => {
  await stored(page, versionOne());
  await page.reload();
  await expect(instanceMenu(page)).toHaveText("choir.ctt");
  await expect(seed(page)).toHaveValue("42");
  await expect(page.getByTestId("best-cost")).toHaveText("14");
  expect(await solution(page)).toEqual(["Singing Hall 0 0", "Singing Hall 1 1"]);
});

test("a damaged record is reported and left as it is", async ({ page }) => {
  await stored(page, { ...versionOne(), "work/1f-1": "{ damaged" });
  await page.reload();
  await expect(notices(page)).toContainText("“choir.ctt” could not be opened");
  await configure(page, { Seed: 5 });
  await untilStored(page, /"seed":\s*"5"/);
  expect(await stored(page)).toContain("{ damaged");
});
