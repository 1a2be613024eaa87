// One build's solver, natively or in Chromium, behind one interface.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../tests/support/browsers.js";
import { button, chooseFormulation, openInstance, solve } from "../../tests/support/controls.js";
import { download } from "../../tests/support/files.js";
import { serve } from "../site/server.js";

/** @typedef {{ formulation: string, strategy: string, seconds: number, evaluations?: number }} Settings */
/** @typedef {{ violations: number, cost: number, evaluations: number, seconds: number, solution: string }} Result */
/** @typedef {{ solve: (instance: string, seed: number) => Promise<Result>, close: () => Promise<void> }} Solver */

/**
 * @param {string} checkout
 * @param {Settings} settings
 * @returns {Promise<Solver>}
 */
export async function nativeSolver(checkout, { formulation, strategy, seconds, evaluations }) {
  const budget = evaluations ? `--evaluations=${evaluations}` : `--time=${seconds}`;
  const flags = [`--strategy=${strategy}`, budget, "--threads=1", "--json"];
  return {
    async solve(instance, seed) {
      const command = join(checkout, "target/release/kicktable");
      // A FET file has its own rules.
      const weights = instance.endsWith(".fet") ? [] : [`--formulation=${formulation}`];
      const ended = spawnSync(command, ["solve", instance, `--seed=${seed}`, ...weights, ...flags], {
        maxBuffer: 2 ** 30,
      });
      if (![0, 1, 3].includes(ended.status ?? 2))
        throw new Error(`${command}: ${ended.error ?? ended.stderr}`);
      return JSON.parse(ended.stdout.toString());
    },
    async close() {},
  };
}

/**
 * The page stays open between runs, so that its worker is warm and a run costs little more than its budget.
 * @param {string} checkout
 * @param {Settings} settings
 * @returns {Promise<Solver>}
 */
export async function pageSolver(checkout, { formulation, strategy, seconds, evaluations }) {
  const [site, browser] = [await serve(join(checkout, "dist")), await chromium.launch(chromiumOptions())];
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.goto(site.url);
  /** @type {Record<string, number>} */
  const budget = evaluations ? { Evaluations: evaluations } : { "Time limit (s)": seconds };
  const status = page.getByTestId("run-status");
  let open = "";
  return {
    async solve(instance, seed) {
      if (instance !== open) {
        await openInstance(page, instance);
        await chooseFormulation(page, formulation);
        open = instance;
      }
      await solve(page, { Notation: strategy, Seed: seed, Workers: 1, ...budget });
      return {
        violations: Number(await page.getByTestId("best-violations").innerText()),
        cost: Number(await page.getByTestId("best-cost").innerText()),
        evaluations: Number(await status.getAttribute("data-evaluations")),
        seconds: Number(await status.getAttribute("data-seconds")),
        solution: (await download(button(page, "Download solution"))).bytes.toString(),
      };
    },
    async close() {
      await browser.close();
      await site.close();
    },
  };
}
