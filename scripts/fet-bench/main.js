// Runs FET's solver and ours in turn on the same files. `scripts/bench --fet` calls this.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { parseArgs } from "node:util";
import { byFet, byKicktable, isConfirmed } from "./solvers.js";

/** @typedef {import("./solvers.js").Solved} Solved */
/** @typedef {{ fet?: Solved, ours?: Solved, objections: string[] }} Row */

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: "string", default: "10" },
    seeds: { type: "string", default: "1" },
    checker: { type: "string", multiple: true, default: [] },
  },
});

/**
 * @param {string} file
 * @param {number} seed
 * @returns {Row}
 */
function compare(file, seed) {
  const folder = mkdtempSync(join(tmpdir(), "kicktable-"));
  const settings = { seconds: Number(values.time), seed, folder, timetable: join(folder, "ours.xml") };
  try {
    const [fet, ours] = [byFet(file, settings), byKicktable(file, settings)];
    const objections = values.checker.filter(
      (checker) => ours && !isConfirmed(checker, file, settings.timetable, ours.soft),
    );
    return { fet, ours, objections };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @type {(solved?: Solved) => string} */
const describe = (solved) => (solved ? `${solved.seconds.toFixed(2)} s, soft ${solved.soft}` : "none");

/** @type {Row[]} */
const rows = [];
for (const file of files) {
  for (const seed of values.seeds.split(",").map(Number)) {
    const row = compare(file, seed);
    const objections = row.objections.map((checker) => `; NOT confirmed by ${parse(checker).base}`).join("");
    console.log(
      `${parse(file).name}: FET ${describe(row.fet)}; Kicktable ${describe(row.ours)}${objections}`,
    );
    rows.push(row);
  }
}

const both = rows.flatMap(({ fet, ours }) => (fet && ours ? [{ fet, ours }] : []));
const speedUps = both.map(({ fet, ours }) => fet.seconds / ours.seconds).toSorted((a, b) => a - b);
const median = Math.sqrt(speedUps[Math.floor((both.length - 1) / 2)] * speedUps[Math.floor(both.length / 2)]);
// FET rounds the total that it prints.
const gaps = both.map(({ fet, ours }) => Math.round((ours.soft - fet.soft) * 500));
const [solvedByFet, solvedByUs] = [rows.filter((row) => row.fet), rows.filter((row) => row.ours)];
console.log(`solved, of ${rows.length}: FET ${solvedByFet.length}, Kicktable ${solvedByUs.length}`);
if (both.length > 0) {
  const [lower, higher] = [gaps.filter((gap) => gap < 0), gaps.filter((gap) => gap > 0)];
  console.log(`where both did (${both.length}): median speed-up ${median.toFixed(1)}`);
  console.log(`our soft total is lower on ${lower.length} and higher on ${higher.length}`);
}
process.exitCode = rows.some((row) => row.objections.length > 0) ? 1 : 0;
