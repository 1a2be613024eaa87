// Finds the browsers that are installed: the test tools download none of their own.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

const APPLICATIONS = ["/Applications", join(homedir(), "Applications")];

/** @type {(command: string) => string[]} */
const onPath = (command) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));

/**
 * @param {string} setting The variable that overrides the search.
 * @param {string[]} commands Names on PATH.
 * @param {string[]} apps Programs inside the applications of macOS, which are not on PATH.
 */
function locate(setting, commands, apps) {
  const candidates = [
    ...commands.flatMap(onPath),
    ...apps.flatMap((app) => APPLICATIONS.map((folder) => join(folder, app))),
  ];
  const found = process.env[setting] || candidates.find(existsSync);
  if (!found) throw new Error(`${commands[0]} was not found: install it, or set ${setting} to its path`);
  return found;
}

/** @returns {{ executablePath: string, args: string[] }} */
export function chromiumOptions() {
  return {
    executablePath: locate(
      "KICKTABLE_CHROMIUM",
      ["chromium", "google-chrome"],
      ["Chromium.app/Contents/MacOS/Chromium", "Google Chrome.app/Contents/MacOS/Google Chrome"],
    ),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  };
}

/**
 * Chromium without its windows, which opens a tab at a fraction of the cost.
 * @returns {string | undefined}
 */
export function headlessShellPath() {
  return process.env.KICKTABLE_CHROMIUM ? undefined : onPath("chromium-headless-shell").find(existsSync);
}

/** @returns {string} */
export function firefoxPath() {
  return locate("KICKTABLE_FIREFOX", ["firefox-esr", "firefox"], ["Firefox.app/Contents/MacOS/firefox"]);
}
