// The instances that a benchmark is given.

import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";

/**
 * A folder's instances, each once: as .ectt where it has both forms.
 * @param {string} path
 * @returns {string[]}
 */
export function instancesAt(path) {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).sort();
  const wanted = (/** @type {string} */ name) =>
    name.endsWith(".ectt") || (name.endsWith(".ctt") && !names.includes(`${parse(name).name}.ectt`));
  return names.filter(wanted).map((name) => join(path, name));
}
