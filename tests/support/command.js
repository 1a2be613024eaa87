// The native command, to hold the page's results against.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND =
  process.env.KICKTABLE || fileURLToPath(new URL("../../target/debug/kicktable", import.meta.url));

/**
 * Runs `kicktable` and returns what it prints. Status 1, for hard violations, is a result too.
 * @param {string[]} args
 * @returns {string}
 */
export function kicktable(...args) {
  const { status, stdout, stderr, error } = spawnSync(COMMAND, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`kicktable ${args.join(" ")}: ${error ?? stderr}`);
  return stdout;
}
