// The last stage of Learn. Its places, refusals and CSV are checked in crates/lessons.

import type { Page } from "@playwright/test";
import { download, expect, test } from "./support/index.ts";
import { button, field, runToEnd } from "./support/solve.ts";

const RULES = "./#v=1&lesson=ring&example=faculty&evaluations=50000&seed=4&runs=2&parts=HC.SA.T.R";
const rows = (page: Page) => page.locator(".league tbody tr");

async function enter(page: Page, name: string, ring: string) {
  await field(page, "Name").fill(name);
  await field(page, "Your ring, or a link").fill(ring);
  await button(page, "Run it").click();
}

async function table(page: Page, count: number) {
  await expect(rows(page)).toHaveCount(count);
  await page.locator(".showing[aria-busy=false]").waitFor();
  return rows(page).allInnerTexts();
}

test("a lecturer sets the rules, takes a class's links, and saves the marks", async ({ page, browser }) => {
  await page.goto("./#v=1&lesson=ring&step=1");
  await button(page, "Set the rules…").click();
  await field(page, "Tabu search (TS)").uncheck();
  await field(page, "Evaluations").fill("4");
  await button(page, "Use these rules").click();
  await expect(page.getByRole("dialog")).toContainText("At least 1,000");
  await field(page, "Evaluations").fill("40000");
  await button(page, "Use these rules").click();
  await expect(page).toHaveURL(/evaluations=40000.*parts=/);

  const student = await browser.newPage();
  await student.goto(page.url());
  await enter(student, "=Ada", "HC(T+R");
  await expect(student.locator(".workshop")).toContainText("There is a mistake at column 7");
  await enter(student, "=Ada", "TS(T+R)");
  await expect(student.locator(".workshop")).toContainText("Tabu search (TS) is not allowed");
  await enter(student, "=Ada", "HC(M+K)");
  const theirs = await table(student, 2);
  const handedIn = student.url();
  await student.close();

  const others = [
    handedIn.replace("%3DAda", "Bo"),
    handedIn.replace("ring=HC", "ring=TS").replace("%3DAda", "Cy"),
  ];
  await enter(page, "", [handedIn, ...others].join("\n"));
  await expect(page.locator(".left-out")).toContainText(/Cy.* was left out. Tabu search/);
  expect((await table(page, 4))[0]).toBe(theirs[0]);
  await expect(page.locator(".place-taken")).toHaveText(["1", "1", "", ""]);
  await expect(page.locator(".trace:not(.moves)")).toHaveCount(3);
  expect((await download(button(page, "Save CSV"))).text).toMatch(/\n1,'=Ada,HC\(M\+K\),.*\n1,Bo,/);
});

test("the table outlasts a reload, its tab and another contest, and a removal can be undone", async ({
  page,
  context,
}) => {
  await page.goto(`${RULES}&ring=HC%28T%29&ring=HC%28R%29&step=1`);
  const whole = await table(page, 3);
  await button(page, "Remove HC(T)").click();
  await button(page, "Put back HC(T)").click();
  expect(await table(page, 3)).toEqual(whole);
  await button(page, "Remove HC(R)").click();
  const kept = await table(page, 2);
  await button(page, "Back").click();
  await expect(page).toHaveURL(/lesson=adaptive/);
  await page.reload();
  await button(page, "Next lesson").click();
  expect(await table(page, 2)).toEqual(kept);

  const other = await context.newPage();
  await page.close();
  await other.goto(`${RULES.replace("faculty", "small")}&step=1`);
  await table(other, 1);
  await other.goto(`${RULES}&step=1`);
  expect(await table(other, 2)).toEqual(kept);
});

test("the baseline's score is what Solve gives for its run", async ({ page }) => {
  await page.goto(`${RULES}&step=1`);
  const score = page.getByRole("link", { name: "on seed 5" });
  const cost = (await score.innerText()).replace("*", "");
  await score.click();
  await expect(field(page, "Seed")).toHaveValue("5");
  await runToEnd(page);
  await expect(page.getByTestId("best-cost")).toHaveText(cost);
});
