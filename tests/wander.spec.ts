// Uses the page at random. KICKTABLE_WANDER_SEEDS="3 4 5" takes other walks. A seed fixes the draws but
// not how far a run has come, so a failure also prints its steps.

import type { Page } from "@playwright/test";
import { solve } from "./support/controls.js";
import { test } from "./support/index.ts";
import { choose } from "./support/storage.ts";
import { answer } from "./support/wander/survey.ts";
import { Wanderer } from "./support/wander/wanderer.ts";

const SEEDS = (process.env.KICKTABLE_WANDER_SEEDS || "1").trim().split(/[\s,]+/);
const STEPS = 400;
const PATIENCE_MS = 60_000;

/** Fails on a panic, an error in a script or in the console, or a page that stops answering. */
async function follow(
  page: Page,
  seed: string,
  walk: (wanderer: Wanderer) => AsyncGenerator<void>,
  example?: string,
) {
  // Each step has a limit of its own.
  test.setTimeout(0);
  await page.context().grantPermissions(["clipboard-write"]);
  await page.goto("./");
  if (example) await choose(page, example);
  await solve(page, { Evaluations: example ? 100_000 : 2_000_000, Workers: 1 });

  const wanderer = new Wanderer(page, seed);
  let silence: NodeJS.Timeout | undefined;
  try {
    await new Promise((finish, fail) => {
      page.context().on("weberror", (event) => fail(event.error()));
      page
        .context()
        .on("console", (message) => message.type() === "error" && fail(new Error(message.text())));
      silence = setTimeout(() => fail(new Error("the page has stopped answering")), PATIENCE_MS);
      const takeSteps = async () => {
        for await (const _ of walk(wanderer)) {
          await page.evaluate(answer);
          silence?.refresh();
        }
      };
      takeSteps().then(finish, fail);
    });
  } catch (error) {
    console.log(`KICKTABLE_WANDER_SEEDS=${seed} failed after these steps:\n${wanderer.steps.join("\n")}`);
    throw error;
  } finally {
    clearTimeout(silence);
  }
}

test("the page survives each list's options beside each tab", ({ page }) =>
  follow(page, "1", (wanderer) => wanderer.tour()));

test("the page survives a wander that begins on a real term", ({ page }) =>
  follow(page, "2", (wanderer) => wanderer.wander(STEPS / 2), "Biology department"));

for (const seed of SEEDS) {
  test(`the page survives a wander from seed ${seed}`, ({ page }) =>
    follow(page, seed, (wanderer) => wanderer.wander(STEPS)));
}
