// Runs two builds in turn on the same instances and seeds, so that both meet the same noise.
// `scripts/bench --against` builds them and calls this.

import { parse } from "node:path";
import { parseArgs } from "node:util";
import { instancesAt } from "../browser-bench/instances.js";
import { nativeSolver, pageSolver } from "./solvers.js";
import { summarise } from "./summary.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    chromium: { type: "boolean", default: false },
    formulation: { type: "string", default: "UD2" },
    strategy: { type: "string", default: "auto" },
    time: { type: "string", default: "10" },
    evaluations: { type: "string", default: "" },
    seeds: { type: "string", default: "1" },
  },
});
const [beforeCheckout, afterCheckout, ...paths] = positionals;
const settings = {
  formulation: values.formulation,
  strategy: values.strategy,
  seconds: Number(values.time),
  evaluations: values.evaluations ? Number(values.evaluations) : undefined,
};
const instances = paths.flatMap(instancesAt);
if (instances.length === 0 || !((settings.evaluations ?? 1) > 0 && settings.seconds > 0)) {
  console.error("error: give at least one instance, and a positive budget");
  process.exit(2);
}

const start = values.chromium ? pageSolver : nativeSolver;
const solvers = {
  before: await start(beforeCheckout, settings),
  after: await start(afterCheckout, settings),
};
/** @type {import("./summary.js").Pair[]} */
const pairs = [];
try {
  for (const instance of instances) {
    /** @type {typeof pairs} */
    const own = [];
    for (const seed of values.seeds.split(",").map(Number)) {
      // Each goes first in every other pair.
      const early = (pairs.length + own.length) % 2 ? await solvers.after.solve(instance, seed) : undefined;
      const before = await solvers.before.solve(instance, seed);
      own.push({ before, after: early ?? (await solvers.after.solve(instance, seed)) });
    }
    console.log(`${parse(instance).name}: ${summarise(own)}`);
    pairs.push(...own);
  }
} finally {
  await Promise.all([solvers.before.close(), solvers.after.close()]);
}
console.log(`all: ${summarise(pairs)}`);
