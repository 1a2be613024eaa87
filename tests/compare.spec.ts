// Races and experiments.

import { readFileSync, writeFileSync } from "node:fs";
import type { Page, Worker } from "@playwright/test";
import {
  compare,
  limitEvaluations,
  records,
  region,
  rows,
  run,
  savedRecords,
  status,
} from "./support/compare.ts";
import { chooseFormulation } from "./support/controls.js";
import { download, expect, kicktable, test } from "./support/index.ts";
import { bestCost, button, configure, expectScore, field, runToEnd, tiny } from "./support/solve.ts";
import { notices, untilStored } from "./support/storage.ts";

test("six strategies race on one core, and each gets its whole time", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await compare(page, "Race", "Union, composition and ring");
  await expect(button(page, "Add")).toBeDisabled();
  await configure(page, { "Time limit (s)": 0.5 });
  await run(page);
  await expect(page.getByText("take turns on 1 core")).toBeVisible();
  await expect(page.locator(".race-chart .chart-hard")).toHaveCount(6);
  const seconds = (await savedRecords(page)).map((row) => Number(row[6]));
  expect(seconds).toHaveLength(6);
  expect(Math.min(...seconds)).toBeGreaterThanOrEqual(0.5);

  await button(page, "By evaluations").click();
  const svg = await download(button(page, "Save as SVG"));
  for (const part of ["http://www.w3.org/2000/svg", "TS(T*R)", ">Evaluations<"])
    expect(svg.text).toContain(part);
  const png = await download(button(page, "Save as PNG"));
  const width = Number(await page.locator(".race-chart .chart > svg").getAttribute("width"));
  expect([png.name, png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual([
    "race.png",
    "PNG",
    2 * width,
  ]);
});

test("a stopped race keeps its timetables", async ({ page }) => {
  await compare(page, "Race");
  await configure(page, { "Time limit (s)": 600 });
  await button(page, "Start").click();
  await expect(button(page, "Open in Solve").last()).toBeEnabled();
  await button(page, "Stop").click();
  await expect(status(page)).toHaveText("Stopped");
  const shown = await rows(page, "Standings").last().locator("td").first().innerText();
  await button(page, "Open in Solve").last().click();
  expect(await bestCost(page)).toBe(Number.parseInt(shown.replace(",", ""), 10));
});

test("an experiment gives the command's results, and a run opens in Solve", async ({ page }, info) => {
  const files = [tiny(), { ...tiny(3), name: "=second.ctt" }].map(({ name, content }) => {
    writeFileSync(info.outputPath(name), content);
    return info.outputPath(name);
  });
  await compare(page, "Experiment");
  await field(page, "Instances to add").setInputFiles(files);
  await expect(field(page, "=second")).toBeChecked();
  await expect(field(page, "Science faculty")).toBeChecked();
  await field(page, "Science faculty").uncheck();
  await button(page, "Remove strategy 3").click();
  await limitEvaluations(page, 12);
  await configure(page, { Runs: 4, "First seed": 5 });
  await run(page);

  const output = info.outputPath("native.csv");
  const grid = [...files, "--strategy", "HC(T+R)", "TS(T+R)", "--runs", "4", "--first-seed", "5"];
  kicktable("experiment", ...grid, "--evaluations", "12", "--output", output);
  const saved = await download(button(page, "Save CSV"));
  const timeless = (text: string) =>
    records(text)
      .map((row) => row.toSpliced(6, 2).join())
      .sort();
  expect(timeless(saved.text)).toEqual(timeless(readFileSync(output, "utf8")));
  expect(saved.text).toContain("\n'=second,");
  expect(kicktable("summarise", saved.path)).toContain("Runs: 16,");

  await field(page, "Instance").selectOption({ label: "tiny" });
  await region(page, "Results").getByRole("button", { name: "TS(T+R)" }).click();
  await page.getByRole("button", { name: /^Seed 7:/ }).click();
  const [, , , violations, cost] =
    records(saved.text).find((row) => row.join().startsWith("tiny,TS(T+R),7,")) ?? [];
  await expectScore(page, Number(cost), Number(violations));
  await expect(field(page, "Seed")).toHaveValue("7");
  await runToEnd(page);
  await expectScore(page, Number(cost), Number(violations));
  await button(page, "Compare").click();
  await expect(rows(page, "Results")).toHaveCount(2);
});

test("the table, the rank test and the box plots tell two strategies apart", async ({ page }) => {
  await compare(page, "Experiment");
  await field(page, "Small college").check();
  await field(page, "Science faculty").uncheck();
  await button(page, "Remove strategy 2").click();
  await limitEvaluations(page, 100_000);
  await run(page);
  const runs = await savedRecords(page);
  const costs = runs.filter((row) => row[1] === "auto").map((row) => Number(row[4]));
  const mean = costs.reduce((sum, cost) => sum + cost) / costs.length;
  await expect(rows(page, "Results").first()).toContainText("baseline");
  const cells = rows(page, "Results").last().locator("td");
  await expect(cells).toHaveText([
    "8 of 8",
    String(Math.min(...costs)),
    mean.toFixed(1),
    /\d/,
    /^−/,
    /^−/,
    /^better \(p = 0.008/,
  ]);
  await field(page, "Baseline").selectOption({ label: "auto" });
  await expect(rows(page, "Results").first()).toContainText("worse (p = 0.008)");

  const svg = await download(button(page, "Save as SVG"));
  expect(runs).toHaveLength(16);
  expect(svg.text.match(/<circle/g), "a dot for each valid run").toHaveLength(
    runs.filter((row) => row[3] === "0").length,
  );
  const dot = region(page, "Box plots").locator("circle", { hasText: "Seed 8" }).first();
  const cost = Number((await dot.textContent())?.replace("Seed 8: ", ""));
  await dot.click();
  await expectScore(page, cost, 0);
});

test("an experiment shows the time left, goes on behind another view, and Stop keeps its runs", async ({
  page,
}) => {
  await compare(page, "Experiment");
  await configure(page, { "Time limit (s)": 0.2, Runs: 100 });
  await button(page, "Start").click();
  await expect(region(page, "Progress")).toContainText(/of 300 runs · about \d+ \w+ left/);
  await button(page, "Learn").click();
  await button(page, "Compare").click();
  await expect(rows(page, "Results").last()).toContainText(/of [1-9]/);
  await button(page, "Race").click();
  await expect(button(page, "Start")).toBeDisabled();
  await button(page, "Experiment").click();
  await button(page, "Stop").click();
  await expect(status(page)).toHaveText("Stopped");
  const kept = await savedRecords(page);
  await expect(region(page, "Progress")).toContainText(`${kept.length} of 300 runs`);
  expect(kept.filter((row) => Number(row[6]) < 0.2 && row[1] !== "auto")).toEqual([]);
});

test("the paper's grid is laid out like its tables", async ({ page }) => {
  await compare(page, "Experiment", "The paper's full grid");
  await expect(field(page, "Formulation").locator(":checked")).toHaveText(/^PATAT02/);
  await field(page, "Instances to add").setInputFiles({
    name: "tiny.ctt",
    mimeType: "",
    buffer: Buffer.from(tiny().content),
  });
  await expect(field(page, "tiny")).toBeChecked();
  await field(page, "Small college").check();
  await field(page, "Science faculty").uncheck();
  await limitEvaluations(page, 20_000);
  await configure(page, { Runs: 1 });
  await run(page);
  await expect(region(page, "Results")).toContainText("PATAT02");
  const tables = region(page, "The paper's tables").locator("table");
  await expect(tables.last().locator("thead th")).toHaveText([
    "Instance",
    "Kick",
    "TS(T⊕R)",
    "TS(T⊗R)",
    "TS(T)▷TS(R)",
  ]);
  await expect(tables.last().locator("tbody").last().locator("th")).toHaveText([
    "Small college",
    "b2",
    "b2*",
    "b3",
    "b3*",
    "r10",
    "r20",
  ]);
  await expect(tables.getByRole("button")).toHaveCount(84);
  await expect(tables.locator(".leader button").first()).toHaveCSS("font-weight", "700");
  await expect(
    page.getByText("the budget ended before every runner and kicker had had a turn"),
  ).toBeVisible();
  await tables.last().locator("tbody tr").last().getByRole("button").nth(1).click();
  await expect(field(page, "Notation")).toHaveValue("TS(T*R) > RandomKick(20)");
});

test("what cannot be compared is explained", async ({ page }) => {
  await compare(page, "Experiment");
  await configure(page, { "Strategy 2": "hc(t + r)" });
  await expect(page.getByText("Strategy 2 is the same as an earlier one.")).toBeVisible();
  await expect(button(page, "Start")).toBeDisabled();
  await field(page, "Instances to add").setInputFiles({
    name: "bad.ctt",
    mimeType: "",
    buffer: Buffer.from(tiny().content.replace("2 Algebra", "2 Algebro")),
  });
  await expect(page.getByRole("alert")).toContainText(/bad.ctt could not be added.*Algebro/);
  await field(page, "Science faculty").uncheck();
  await expect(page.getByText("Choose at least one instance.")).toBeVisible();
});

const crash = (worker?: Worker) => worker?.evaluate(() => postMessage("out of memory"));

test("a run whose worker fails begins again, and gives its seed's result", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await compare(page, "Race");
  await limitEvaluations(page, 3_000_000);
  const results = async () => (await savedRecords(page)).map((row) => row.slice(0, 6));
  await run(page);
  const undisturbed = await results();

  // The first worker to load fails in place of its fifth message, which is in the middle of its run.
  let loaded = 0;
  await page.context().route("**/worker.js?*", async (route) => {
    const fault = `const send = postMessage; let sent = 0;
      postMessage = (...given) => (++sent === 5 ? send("out of memory") : send(...given));`;
    const body = (loaded++ === 0 ? fault : "") + (await (await route.fetch()).text());
    await route.fulfill({ contentType: "text/javascript", body });
  });
  await button(page, "Start").click();
  await expect(page.getByText(/A worker failed: out of memory.*begun its run again/)).toBeVisible();
  await expect(status(page)).toHaveText("Finished", { timeout: 120_000 });
  expect(await results()).toEqual(undisturbed);
});

test("a run whose third worker fails stops the study, and the next one works", async ({ page }) => {
  await compare(page, "Race");
  await configure(page, { "Time limit (s)": 600 });
  await button(page, "Start").click();
  await expect(button(page, "Open in Solve").last()).toBeEnabled();
  let worker = page.workers().at(-1);
  for (let failures = 0; failures < 2; failures++) {
    [worker] = await Promise.all([page.waitForEvent("worker"), crash(worker)]);
    await expect(status(page)).toHaveText("Running");
  }
  await crash(worker);
  await expect(page.getByRole("alert")).toContainText(/A worker failed.*The finished runs are kept/);
  await expect(status(page)).toHaveText("Stopped");
  await expect(button(page, "Open in Solve").last()).toBeEnabled();
  await limitEvaluations(page, 1000);
  await run(page);
});

const formulation = (page: Page) => field(page, "Formulation").locator(":checked");

test("a study's rules are its own, and outlast a reload", async ({ page }) => {
  await compare(page, "Experiment", "The paper's full grid");
  await expect(formulation(page)).toHaveText(/^PATAT02/);
  await expect(page.getByText("the rank test needs at least 11")).toBeAttached();
  await button(page, "Race").click();
  await expect(formulation(page)).toHaveText(/^UD2/);
  await chooseFormulation(page, "UD4");
  await untilStored(page, /"rules":"UD4"/);
  await page.reload();
  await expect(formulation(page)).toHaveText(/^UD4/);
  await button(page, "Solve").click();
  await expect(formulation(page)).toHaveText(/^UD2/);
  await expect(button(page, "Undo")).toBeDisabled();
  await button(page, "Compare").click();
  await button(page, "Go back to Solve's rules").click();
  await expect(formulation(page)).toHaveText(/^UD2/);
});

test("a real term among benchmarks is shown under its own rules", async ({ page }) => {
  await compare(page, "Experiment");
  await field(page, "Biology department").check();
  await limitEvaluations(page, 100);
  await configure(page, { Runs: 1 });
  await run(page);
  for (const [label, rules] of [
    ["Science faculty", "UD2 ·"],
    ["Biology department", "Its own rules ·"],
  ]) {
    await field(page, "Instance").selectOption({ label });
    await expect(region(page, "Results")).toContainText(rules);
  }
});

test("two files of one name are two instances", async ({ page }) => {
  await compare(page, "Experiment");
  const files = [tiny(), tiny(3)].map(({ content }) => ({
    name: "tiny.ctt",
    mimeType: "",
    buffer: Buffer.from(content),
  }));
  await field(page, "Instances to add").setInputFiles(files);
  for (const name of ["tiny", "tiny (2)", "Science faculty"]) await expect(field(page, name)).toBeChecked();
});

test("Start refuses a mistyped strategy", async ({ page }) => {
  await compare(page, "Race");
  await configure(page, { "Strategy 2": "TS(T+" });
  await button(page, "Start").click();
  await expect(notices(page)).toContainText(/strategy/i);
  await expect(status(page)).toHaveText("Ready");
});
