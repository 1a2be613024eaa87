// Solves instances in the built page, on one worker with the views on, and rescores each result.

import { parse } from "node:path";
import { parseArgs } from "node:util";
import { kicktable } from "../../tests/support/command.js";
import { button, chooseFormulation, configure, openInstance, solve } from "../../tests/support/controls.js";
import { download } from "../../tests/support/files.js";
import { instancesAt } from "./instances.js";
import { takeLongestTask, timeStop, withPage, workerMemory } from "./session.js";

const USAGE = `usage: node scripts/browser-bench/solve.js [--formulation UD2] [--strategy auto] [--time 10] [--seeds 1,2,3] INSTANCE|FOLDER...
Prints one CSV row a run, and the means on standard error. KICKTABLE names the command that rescores.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    formulation: { type: "string", default: "UD2" },
    strategy: { type: "string", default: "auto" },
    time: { type: "string", default: "10" },
    seeds: { type: "string", default: "1" },
  },
});
const { formulation, strategy } = values;
const seconds = Number(values.time);
const seeds = values.seeds.split(",").map(Number);
const instances = positionals.flatMap(instancesAt);
if (instances.length === 0 || !(seconds > 0) || !seeds.every(Number.isSafeInteger)) {
  console.error(USAGE);
  process.exit(2);
}

/**
 * @param {string} instance
 * @param {number} seed
 */
function measure(instance, seed) {
  return withPage(async (page) => {
    await openInstance(page, instance);
    // A FET file has its own rules.
    const rules = instance.endsWith(".fet") ? [] : ["--formulation", formulation];
    if (rules.length > 0) await chooseFormulation(page, formulation);
    await configure(page, { Notation: strategy, Seed: seed, Workers: 1 });
    await takeLongestTask(page);
    await solve(page, { "Time limit (s)": seconds });
    const longest_task_ms = await takeLongestTask(page);
    const figure = async (/** @type {string} */ name) =>
      Number((await page.getByTestId("run-status").getAttribute(`data-${name}`)) ?? Number.NaN);
    const [evaluations, spent] = [await figure("evaluations"), await figure("seconds")];
    const worker_mb = await workerMemory(page);

    const solution = await download(button(page, "Download solution"));
    const { violations, cost } = JSON.parse(kicktable("check", instance, solution.path, ...rules, "--json"));
    const shown = [
      await page.getByTestId("best-violations").innerText(),
      await page.getByTestId("best-cost").innerText(),
    ];
    if (`${shown.map(Number)}` !== `${[violations, cost]}`)
      throw new Error(`${instance}: the page shows ${shown}, and check gives ${[violations, cost]}`);

    // A second run, with so much time that it is still going when it is stopped.
    await configure(page, { "Time limit (s)": 3600 });
    await button(page, "Start").click();
    await page.waitForTimeout(Math.min(seconds, 1) * 1000);
    const stop_ms = (await button(page, "Stop").isEnabled()) ? await timeStop(page) : "";
    return {
      instance: parse(instance).name,
      strategy,
      seed,
      violations,
      cost,
      evaluations,
      seconds: spent.toFixed(3),
      evaluations_per_second: Math.round(evaluations / spent),
      stop_ms,
      longest_task_ms,
      worker_mb,
    };
  });
}

/** @type {(cell: unknown) => string} */
const quoted = (cell) => (/[",\n]/.test(`${cell}`) ? `"${`${cell}`.replaceAll('"', '""')}"` : `${cell}`);

/** @type {Record<string, unknown>[]} */
const rows = [];
for (const instance of instances) {
  for (const seed of seeds) {
    const row = await measure(instance, seed);
    if (rows.push(row) === 1) console.log(Object.keys(row).join(","));
    console.log(Object.values(row).map(quoted).join(","));
  }
}

/** @type {(column: string) => number[]} */
const column = (name) => rows.map((row) => Number(row[name]));
/** @type {(column: string) => number} */
const mean = (name) => column(name).reduce((sum, value) => sum + value) / rows.length;
console.error(
  `mean cost ${mean("cost").toFixed(2)} over ${rows.length} runs, ${column("violations").filter(Boolean).length} infeasible;`,
  `${(mean("evaluations_per_second") / 1e6).toFixed(1)} M evaluations a second;`,
  `at worst: Stop ${Math.max(...column("stop_ms"))} ms, main-thread task ${Math.max(...column("longest_task_ms"))} ms`,
  `(0 is under 50), worker ${Math.max(...column("worker_mb"))} MB`,
);
