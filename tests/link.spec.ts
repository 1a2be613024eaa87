// Links that carry a run's settings.

import type { Page } from "@playwright/test";
import { limitEvaluations, run } from "./support/compare.ts";
import { chooseFormulation, instanceMenu } from "./support/controls.js";
import { download, drop, expect, test } from "./support/index.ts";
import {
  bestCost,
  button,
  cell,
  configure,
  expectStatus,
  field,
  open,
  openTiny,
  runToEnd,
  solution,
  tiny,
} from "./support/solve.ts";
import { choose, notices, untilStored } from "./support/storage.ts";

const VERSION_1 = "#v=1&example=small&strategy=TS%28T%2BR%29&seed=42&evaluations=30000&workers=2&rules=UD3";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const formulation = (page: Page) => field(page, "Formulation").locator(":checked");

async function copyLink(page: Page): Promise<string> {
  await button(page, "Copy link").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(page.url()).toBe(link);
  return link;
}

async function pretendCores(page: Page, count: number) {
  await page.addInitScript(
    (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
    count,
  );
}

test("a link shows the same run on a machine with other cores", async ({ page, browser }) => {
  await pretendCores(page, 4);
  await page.goto("./");
  await configure(page, { Notation: "HC(T+R, idle=500) > RandomKick(10)", Evaluations: 50_000, Seed: 9 });
  await runToEnd(page);
  const link = await copyLink(page);

  const other = await browser.newPage();
  await pretendCores(other, 2);
  await other.goto(link);
  await expect(field(other, "Workers")).toHaveValue("3");
  await runToEnd(other);
  expect(await solution(other)).toEqual(await solution(page));
  await other.close();
});

test("a version-1 link opens, and a reload does not apply it over later work", async ({ page }) => {
  await page.goto(`./${VERSION_1}`);
  await expect(page.getByRole("heading", { name: "Small college" })).toBeVisible();
  await expect(field(page, "Notation")).toHaveValue("TS(T+R)");
  await expect(field(page, "Formulation").locator(":checked")).toHaveText("UD3");
  await runToEnd(page);
  const cost = await bestCost(page);
  expect(page.url()).toContain(VERSION_1);
  await configure(page, { Seed: 43 });
  await expect(page).not.toHaveURL(/#/);
  await expect(async () => {
    await page.reload();
    await expect(field(page, "Seed")).toHaveValue("43", { timeout: 5000 });
  }).toPass();
  expect(await bestCost(page)).toBe(cost);
});

test("a link for one's own instance asks for the file, and waits for the right one", async ({
  page,
  browser,
}) => {
  const file = { ...tiny(), name: "<b>&été.ctt" };
  await open(page, file);
  await configure(page, { Notation: "HC(T*R)", Seed: 77 });
  const link = await copyLink(page);
  await expect(page.getByText(`Send ${file.name} with it.`)).toBeVisible();
  await expect(page.getByText("Under a time limit each run differs.")).toBeVisible();

  const other = await browser.newPage();
  await other.goto(link);
  const banner = other.getByRole("region", { name: "Link" });
  await expect(banner).toContainText(`This link is for ${file.name}. Drop that file`);
  await drop(other, tiny(3));
  await expect(other.getByText("the link still waits")).toBeVisible();
  await expect(field(other, "Seed")).toHaveValue("1");
  await drop(other, { ...file, name: "renamed.ctt" });
  await expect(field(other, "Seed")).toHaveValue("77");
  await expect(field(other, "Notation")).toHaveValue("HC(T*R)");
  await expect(banner).toBeHidden();

  await other.goto(link.replace(/fingerprint=\w+/, "fingerprint=x0"));
  await expect(banner).toBeVisible();
  await drop(other, file);
  await expect(other.getByText("so your run will differ")).toBeVisible();
  await other.close();
});

test("a damaged link gets a message and a working page", async ({ page }) => {
  for (const [fragment, cause] of [
    [VERSION_1.slice(0, 52), "cut short"],
    [VERSION_1.replace("v=1", "v=7"), "another version"],
    [VERSION_1.replace("workers=2", "workers=9000"), "more than 64 workers"],
    ["#%E0%A4%A<script>", "It has no “v”"],
  ] as const) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole("alert").last()).toContainText(cause);
  }
  await expectStatus(page, "Ready");
  await configure(page, { Evaluations: 1000 });
  await runToEnd(page);
});

test("without a clipboard the link is in the address bar", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto("./");
  await button(page, "Copy link").click();
  await expect(page.getByText("The link is in the address bar.")).toBeVisible();
  expect(page.url()).toContain("#v=1&example=faculty&strategy=auto");
});

test("a link promises no more than it holds", async ({ page }) => {
  const said = page.getByRole("region", { name: "Notices" }).locator(".callout").last();
  const expectCopyToSay = async (words: string) => {
    await button(page, "Copy link").click();
    await expect(said).toContainText(words);
  };
  await page.goto(`./${VERSION_1}`);
  await runToEnd(page);
  await expectCopyToSay("Start gives everyone the same run");
  await configure(page, { Seed: 43 });
  await expectCopyToSay("not those of the run on show");
  await button(page, "Compare").click();
  await expectCopyToSay("Under a time limit each run differs");
  await button(page, "Learn").click();
  await expect(page).toHaveURL(/lesson=/);
  await expectCopyToSay("It opens this step");
  await button(page, "Solve").click();
  await page.reload();
  await expectCopyToSay("does not hold the timetable on show");
});

test("copying a link does not make a reload drop the pins", async ({ page }) => {
  await openTiny(page);
  await button(page, "Curriculum").click();
  await cell(page, 0, 0).click();
  await button(page, "Pin lecture").click();
  await button(page, "Copy link").click();
  await expect(page.getByText("It does not hold your pins.")).toBeVisible();
  await expect(page).not.toHaveURL(/#/);
  await untilStored(page, /"pins":\s*\[\s*\[/);
  await page.reload();
  await button(page, "Curriculum").click();
  await expect(page.locator(".chip.pinned")).toHaveCount(1);
});

test("a race for other data does not put its weights on the open real term", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Biology department");
  await expect(instanceMenu(page)).toContainText("Biology");
  const race = "compare=race&file=a.ctt&fingerprint=x01&strategy=auto&strategy=TS%28T%29&seed=3&runs=1";
  await page.goto(`./#v=1&${race}&evaluations=500&rules=UD3`);
  await expect(page.getByText("its data is not here")).toBeVisible();
  await expect(instanceMenu(page)).toContainText("Biology");
  await expect(formulation(page)).toHaveText("Only the term's own rules");
});

for (const [example, title, own] of [
  ["small", "Small college", /^UD2/],
  ["department", "Biology department", /own rules/],
] as const) {
  test(`a race's link leaves the weights of ${title} as they are`, async ({ page }) => {
    await page.goto("./");
    await choose(page, title);
    await expect(instanceMenu(page)).toHaveText(title);
    await page.goto(
      `./#v=1&compare=race&example=${example}&strategy=auto&strategy=TS%28T%29&seed=3&runs=1&evaluations=500&rules=UD3`,
    );
    await expect(page.getByText("is set up. Press Start.")).toBeVisible();
    await expect(formulation(page)).toHaveText("UD3");
    await button(page, "Solve").click();
    await expect(formulation(page)).toHaveText(own);
  });
}

test("a link does not promise a run that was stopped, nor results whose form has changed", async ({
  page,
}) => {
  const expectCopyToSay = async (words: string) => {
    await button(page, "Copy link").click();
    await expect(notices(page)).toContainText(words);
  };
  await page.goto(`./${VERSION_1.replace("30000", "900000000000")}`);
  await button(page, "Start").click();
  await expectStatus(page, "Running");
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped");
  await expectCopyToSay("the run on show was stopped");

  await button(page, "Compare").click();
  await limitEvaluations(page, 100);
  await run(page);
  await expectCopyToSay("It holds this comparison");
  await chooseFormulation(page, "UD1");
  await expectCopyToSay("not those of the results on show");
});

for (const mode of ["Race", "Experiment"]) {
  test(`a link holds the ${mode.toLowerCase()}, and gives the same results`, async ({ page, browser }) => {
    const results = async (tab: Page) => {
      await button(tab, "Start").click();
      await expect(tab.getByTestId("compare-status")).toHaveText("Finished");
      const rows = (await download(button(tab, "Save CSV"))).text
        .trim()
        .split("\n")
        .map((row) => row.replace(/"[^"]*"/g, (cell) => cell.replaceAll(",", ";")).split(","));
      return rows.map((row) => row.filter((_, column) => !rows[0][column].includes("seconds")));
    };
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`./${VERSION_1}`);
    for (const name of ["Compare", mode, "Evaluations"]) await button(page, name).click();
    await configure(page, { Evaluations: 3000, "Strategy 2": "SA(M)" });
    await chooseFormulation(page, "UD3");
    await button(page, "Copy link").click();
    await expect(page.getByText("It holds this comparison")).toBeVisible();
    const other = await browser.newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect(other.getByText("is set up. Press Start.")).toBeVisible();
    expect(await results(other)).toEqual(await results(page));
    await other.close();
  });
}
