// The native command, to hold the page's results against.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND =
  process.env.KICKTABLE || fileURLToPath(new URL("../../target/debug/kicktable", import.meta.url));

/**
 * Runs `kicktable` and returns what it prints. Hard violations and a partial check are results too.
 * @param {string[]} args
 * @returns {string}
 */
export function kicktable(...args) {
  const { status, stdout, stderr, error } = spawnSync(COMMAND, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (![0, 1, 3].includes(status ?? 2)) throw new Error(`kicktable ${args.join(" ")}: ${error ?? stderr}`);
  return stdout;
}
