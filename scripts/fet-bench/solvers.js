// FET's solver and ours, each on one thread, behind one interface.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";

/**
 * `seconds` to the first valid timetable, reading included, and the soft total at the end.
 * @typedef {{ seconds: number, soft: number }} Solved
 */

const UNWANTED =
  "statistics dayshorizontal daysvertical timehorizontal timevertical subgroups teachers".split(" ");

/**
 * @param {string} command
 * @param {string[]} flags
 * @param {number} [limit] in seconds
 * @returns {{ status: number | null, printed: string, seconds: number }}
 */
function timed(command, flags, limit) {
  const began = performance.now();
  const ended = spawnSync(command, flags, {
    timeout: limit && limit * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 30,
  });
  if (ended.error && !ended.signal) throw ended.error;
  return { status: ended.status, printed: `${ended.stdout}`, seconds: (performance.now() - began) / 1000 };
}

/**
 * @param {string} file
 * @param {{ seconds: number, seed: number, folder: string }} settings
 * @returns {Solved | undefined}
 */
export function byFet(file, { seconds, seed, folder }) {
  const flags = [
    ...[`--inputfile=${file}`, `--outputdir=${folder}`, "--htmllevel=0"],
    ...["10", "11", "12", "20", "21", "22"].map((part) => `--randomseeds${part}=${seed}`),
    ...UNWANTED.map((what) => `--writetimetables${what}=false`),
  ];
  const ended = timed("fet-cl", flags, seconds);
  const { name } = parse(file);
  const report = join(folder, "timetables", name, `${name}_soft_conflicts.txt`);
  if (ended.status !== 0 || !existsSync(report)) return undefined;
  const total = readFileSync(report, "utf8").match(/^Total (?:soft )?conflicts: ([\d.]+)/m);
  if (!total) throw new Error(`${report} has no total`);
  return { seconds: ended.seconds, soft: Number(total[1]) };
}

/**
 * @param {string} file
 * @param {{ seconds: number, seed: number, timetable: string }} settings
 * @returns {Solved | undefined}
 */
export function byKicktable(file, { seconds, seed, timetable }) {
  const flags = [`--time=${seconds}`, `--seed=${seed}`, "--threads=1", `--output=${timetable}`, "--json"];
  const ended = timed(process.env.KICKTABLE ?? "kicktable", ["solve", file, ...flags]);
  if (ended.status === 1) return undefined;
  if (ended.status !== 0 && ended.status !== 3) throw new Error(`${file} was refused`);
  const result = JSON.parse(ended.printed);
  if (result.not_applied.length > 0) throw new Error(`${file}: not applied: ${result.not_applied}`);
  const outsideTheSearch = ended.seconds - result.seconds;
  return { seconds: outsideTheSearch + result.feasible_after, soft: result.fet_soft };
}

/**
 * Whether a checker, called as `CHECKER FILE TIMETABLE`, ends with status 0 and prints JSON with this `soft`.
 * @param {string} checker
 * @param {string} file
 * @param {string} timetable
 * @param {number} soft
 * @returns {boolean}
 */
export function isConfirmed(checker, file, timetable, soft) {
  const ended = timed(checker, [file, timetable]);
  return ended.status === 0 && Math.abs(JSON.parse(ended.printed).soft - soft) < 0.01;
}
