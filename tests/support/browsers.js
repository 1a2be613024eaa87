// Finds the browsers that are installed: the test tools download none of their own.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @type {(setting: string, commands: string[]) => string} */
function locate(setting, commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = process.env[setting] || candidates.find(existsSync);
  if (!found) throw new Error(`${commands[0]} is not on PATH: install it, or set ${setting} to its path`);
  return found;
}

/** @returns {{ executablePath: string, args: string[] }} */
export function chromiumOptions() {
  return {
    executablePath: locate("KICKTABLE_CHROMIUM", ["chromium", "google-chrome"]),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  };
}

/** @returns {string} */
export function firefoxPath() {
  return locate("KICKTABLE_FIREFOX", ["firefox-esr", "firefox"]);
}
