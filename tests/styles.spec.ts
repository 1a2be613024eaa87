// What Safari needs of the style sheets, which the browsers under test do not.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const STYLES = new URL("../web/styles/", import.meta.url);

test("every user-select has its -webkit- twin", () => {
  const sheets = readdirSync(STYLES).map((name) => readFileSync(new URL(name, STYLES), "utf8"));
  const rules = sheets.flatMap((sheet) => sheet.split("}")).filter((rule) => rule.includes("user-select"));
  expect(rules).not.toEqual([]);
  expect(rules.filter((rule) => !rule.includes("-webkit-user-select"))).toEqual([]);
});
