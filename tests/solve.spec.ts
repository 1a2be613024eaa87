import { execFileSync } from "node:child_process";
import { download, expect, kicktable, shared, test } from "./support/index.ts";
import {
  bestCost,
  button,
  configure,
  evaluations,
  expectScore,
  expectStatus,
  field,
  lines,
  open,
  runToEnd,
  solution,
} from "./support/solve.ts";
import { choose } from "./support/storage.ts";

test("a dropped instance is solved, and the reference scorer confirms the download", async ({ page }) => {
  const instance = shared("benchmarks/instances/comp07.ectt");
  await open(page, instance);
  await expect(page.getByTestId("statistics")).toContainText("Courses131Lectures434");
  await configure(page, { "Time limit (s)": 2, Workers: 2 });
  await runToEnd(page);
  await expect(page.getByTestId("chart-target")).toContainText("Best known 6 (");
  await expect(page.locator(".tone-warning")).toHaveCount(0);

  const file = await download(button(page, "Download solution"));
  const score = JSON.parse(
    execFileSync("python3", [shared("score.py"), "UD2", instance, file.path], { encoding: "utf8" }),
  );
  await expectScore(page, score.cost, 0);
  expect(score.violations).toBe(0);
  await expect(page.getByTestId("cost-room_stability")).toHaveText(String(score.soft.room_stability));
});

for (const [strategy, workers] of [
  ["auto", 1],
  ["auto", 3],
  ["TS(T+R, idle=20) > BestKick(2)", 1],
  ["HC(T+R, idle=5000) > RandomKick(10)", 3],
  [
    "Accept(T+R+K, limit=-9 * 0.01^progress * ln(random) / exp(idle / 1e4), adapt=on, share=40%) > " +
      "GD(M, share=30%) > SA(D, steps=5000) > LA(K+S, history=20, idle=2000) > " +
      "RandomKick(2..20, synergy=curriculum+day); keep=better",
    1,
  ],
] as const) {
  test(`page and command agree on ${strategy} with ${workers} worker(s)`, async ({ page }) => {
    const instance = shared("benchmarks/instances/test4.ectt");
    await open(page, instance);
    await configure(page, { Notation: strategy, Evaluations: 2_000_000, Seed: 42, Workers: workers });
    await runToEnd(page);

    const flags = `--evaluations 2000000 --seed 42 --threads ${workers}`.split(" ");
    expect(await solution(page)).toEqual(
      lines(kicktable("solve", instance, "--strategy", strategy, ...flags)),
    );
    expect(await evaluations(page)).toBe(2_000_000 * workers);
  });
}

test("a run is paused, resumed, stopped and reset", async ({ page }) => {
  await page.goto("./");
  await configure(page, { "Time limit (s)": 600, Workers: 2 });
  await button(page, "Start").click();
  await expect.poll(() => evaluations(page)).toBeGreaterThan(0);

  await button(page, "Pause").click();
  await expectStatus(page, "Paused");
  const paused = await evaluations(page);
  await page.waitForTimeout(300);
  expect(await evaluations(page)).toBe(paused);

  await button(page, "Resume").click();
  await expect.poll(() => evaluations(page)).toBeGreaterThan(paused);
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped");
  const cost = await bestCost(page);

  await button(page, "Reset").click();
  await expectStatus(page, "Ready");
  await expect(page.getByTestId("best-cost")).toBeEmpty();
  await button(page, "Undo").click();
  expect(await bestCost(page)).toBe(cost);
});

test("Keep improving goes on from the best timetable", async ({ page }) => {
  await page.goto("./");
  await configure(page, { Evaluations: 300_000, Workers: 1 });
  await runToEnd(page);
  const cost = await bestCost(page);

  // From a random timetable, so few moves would leave hundreds of violations.
  await configure(page, { Notation: "HC(M)", Evaluations: 20 });
  await runToEnd(page, "Keep improving");
  await expect.poll(() => evaluations(page)).toBe(20);
  await expect(page.getByTestId("best-violations")).toHaveText("0");
  expect(await bestCost(page)).toBeLessThanOrEqual(cost);
});

test("the timetable and the curve are drawn, and all is in view without scrolling", async ({ page }) => {
  await page.goto("./");
  const picture = () => page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.getByTestId("about")).toContainText("Di Gaspero and Schaerf");
  await choose(page, "Science faculty");
  const empty = await picture();
  await configure(page, { Notation: "HC(T+R, idle=2000) > RandomKick(5)", Evaluations: 500_000 });
  await runToEnd(page);
  expect(await picture()).not.toBe(empty);

  const curve = page.getByRole("region", { name: "Cost curve" });
  expect((await curve.locator(".chart").boundingBox())?.height).toBeGreaterThanOrEqual(768 / 3);
  const [ring, canvas] = [".ring", "canvas"].map((selector) => page.locator(selector));
  for (const part of [button(page, "Start"), ring, canvas, curve, field(page, "Time limit (s)")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await curve.hover();
  await expect(curve).toContainText(/Best: [\d,]+/);
  const file = await download(button(page, "Save the curve as SVG"));
  expect(file.text).toMatch(/^<svg[^>]*xmlns=.*stroke="rgb.*>RandomKick<.*>Kick</s);

  const boxes = await curve
    .locator("text")
    .evaluateAll((all) =>
      all.map((one) => ({ words: one.textContent, ...one.getBoundingClientRect().toJSON() })),
    );
  const titles = boxes.filter(({ words }) => words.includes("(log)"));
  const figures = boxes.filter(({ words }) => /^[\d,]+$/.test(words));
  expect(Math.max(...titles.map(({ right }) => right))).toBeLessThan(
    Math.min(...figures.map(({ left }) => left)),
  );

  for (const view of ["Curriculum", "Room", "Teacher"]) {
    await page.getByRole("group", { name: "Show" }).getByRole("button", { name: view }).click();
    const first = await page.locator(".week").innerText();
    await field(page, view).selectOption({ index: 1 });
    await expect(page.locator(".chip").first()).toBeVisible();
    await expect.poll(() => page.locator(".week").innerText()).not.toBe(first);
  }
});

test("nothing is wider than a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./");
  await configure(page, { Notation: "TS(T+R) > BestKick(2)", Evaluations: 100_000 });
  await runToEnd(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
