// Sweeps, racing, the answer, and results that come back from files.

import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { compare, limitEvaluations, records, region, run, status } from "./support/compare.ts";
import { button, configure, field } from "./support/controls.js";
import { download, drop, expect, kicktable, test } from "./support/index.ts";
import { notices, savedWork, untilStored } from "./support/storage.ts";

const conclusion = (page: Page) => page.getByTestId("conclusion");

test("a raced sweep gives the answer and the figures that the command gives", async ({ page }, info) => {
  const sweep = "{SA(M), RandomKick(1), RandomKick(2)}";
  await compare(page, "Experiment", "Tune tabu search");
  await expect(page.getByText("A sweep of 6 strategies.")).toBeVisible();
  await configure(page, { "Strategy 1": "HC({T,R}) > RandomKick({2,0})" });
  await expect(page.locator(".notation-error mark")).toHaveText("0");
  await configure(page, { "Strategy 1": sweep, Runs: 20 });
  await field(page, "Small college").check();
  await field(page, "Racing").check();
  await limitEvaluations(page, 5000);
  await run(page);
  await expect(region(page, "Progress")).toContainText("Racing took 48 of 120 runs");
  await expect(conclusion(page)).toHaveText(/^SA\(M.* wins: .* confirmed on seeds 11 to 15/);

  const results = await download(button(page, "Save CSV"));
  await button(page, "Save more").click();
  const traces = await download(page.getByRole("button", { name: "Traces (.csv)" }));
  const figure = (name: string) => readFileSync(info.outputPath("figures", name), "utf8");
  const flags = ["--json", "--plots", info.outputPath("figures")];
  const summary = JSON.parse(kicktable("summarise", results.path, traces.path, ...flags));
  await expect(conclusion(page)).toHaveText(summary.conclusion);
  for (const title of ["Critical-difference plot", "RandomKick by kick", "Median curves on Small college"]) {
    const saved = await download(button(page, `Save “${title}” as SVG`));
    expect(saved.text).toBe(figure(saved.name));
  }
  expect((await download(button(page, "Save “Ranking” as LaTeX"))).text).toContain("\\toprule");

  await untilStored(page, /"finished_runs":48/);
  await page.reload();
  await expect(conclusion(page)).toHaveText(summary.conclusion);
  await expect(field(page, "Strategy 1")).toHaveValue(sweep);
  await expect(field(page, "Racing")).toBeChecked();
  await expect(region(page, "Traces").getByRole("img")).toHaveCount(2);
});

const HEADER =
  "instance,strategy,seed,violations,cost,evaluations,seconds,seconds_to_feasible,budget,rules,fingerprint,format";

/** Two strategies, of which the second wins every seed. */
function handIn(firstSeed: number, budget = "9 evaluations") {
  const row = (strategy: string, seed: number, cost: number) =>
    `<i>é,${strategy},${seed},0,${cost},9,1.5,0.5,${budget},UD2,x0,1`;
  const seeds = [0, 1, 2].map((run) => firstSeed + run);
  return [HEADER, ...seeds.flatMap((seed) => [row("HC(T)", seed, 9), row("<b>ours", seed, 5)]), ""].join(
    "\n",
  );
}

test("hand-ins that are dropped on any view merge, and outlast a reload", async ({ page }) => {
  await page.goto("./");
  const fromExcel = Buffer.from(handIn(101).replaceAll(",", ";").replaceAll(".5", ",5"), "latin1");
  await drop(page, { name: "experiment.csv", content: handIn(1) }, { name: "job.log", content: "done" });
  await expect(conclusion(page)).toContainText("It is too early to say. <b>ours ranks first");
  await expect(notices(page)).toContainText("job.log");
  await drop(page, { name: "experiment.csv", content: fromExcel });
  await expect(conclusion(page)).toContainText("<b>ours wins: it beats HC(T) on <i>é (p = 0.031)");
  await expect(region(page, "Box plots").getByRole("img")).toContainText("<b>ours");
  expect(records((await download(button(page, "Save CSV"))).text)).toHaveLength(12);

  await drop(page, { name: "bad.csv", content: handIn(7).replace(",9,1.5", ",many,1.5") });
  await expect(notices(page)).toContainText("bad.csv, line 2: “many” is not a valid number");
  await untilStored(page, /"finished_runs":12/);
  await page.reload();
  await expect(status(page)).toContainText("Runs: 12,");

  await drop(page, { name: "other.csv", content: handIn(1, "2 s") });
  await expect(status(page)).toContainText("Runs: 6, of 2 s each");
  await (await savedWork(page)).filter({ hasText: "12 of 12" }).getByRole("button", { name: "Open" }).click();
  await button(page, "Close experiment.csv").click();
  await expect(status(page)).toContainText("Runs: 6, of 9 evaluations");
});

test("100,000 rows are drawn with a bounded number of elements", async ({ page }, info) => {
  const row = (_: unknown, run: number) =>
    `i${run % 2},s${(run >> 1) % 250},${Math.floor(run / 500)},0,${(run * run) % 997},9,1,1,1 s,UD2,x0,1`;
  writeFileSync(info.outputPath("large.csv"), [HEADER, ...Array.from({ length: 100_000 }, row)].join("\n"));
  await compare(page, "Results");
  await field(page, "Result files to add").setInputFiles(info.outputPath("large.csv"));
  await expect(status(page)).toContainText("Runs: 100000,");
  await expect(region(page, "Box plots").getByRole("img")).toContainText("the best 64 of 250");
  expect(await page.locator("main *").count()).toBeLessThan(8000);
});

test("more runs are added to a finished experiment", async ({ page }) => {
  await compare(page, "Experiment");
  await limitEvaluations(page, 100);
  await configure(page, { Runs: 1 });
  await run(page);
  const before = records((await download(button(page, "Save CSV"))).text);
  await configure(page, { Runs: 2 });
  await button(page, "Add the runs").click();
  await expect(region(page, "Progress")).toContainText("6 of 6 runs");
  expect(records((await download(button(page, "Save CSV"))).text)).toEqual(expect.arrayContaining(before));
});
