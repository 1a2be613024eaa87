// Each lesson's button stages its demonstration. The Rust tests of the lessons check every claim.

import type { Page } from "@playwright/test";
import { chooseFormulation, instanceMenu, openInstance } from "./support/controls.js";
import { expect, test } from "./support/index.ts";
import { bestCost, button, configure, expectStatus, field, open, step, tiny } from "./support/solve.ts";

async function demonstrate(page: Page, name: string, title: string) {
  await button(page, "Learn").click();
  await button(page, name).click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText(title);
}

const inspector = (page: Page) => page.getByRole("region", { name: "Inspector" });

test("the first lesson goes move by move, and Undo brings the user's work back", async ({ page }) => {
  await open(page, tiny());
  await demonstrate(page, "Watch move by move", "A move and its cost");
  await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "1 move/s");
  await expect(page.getByTestId("step-sentence")).toContainText("Hill climbing");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(page.getByRole("heading", { name: "tiny.ctt" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Lesson" })).toBeHidden();
  await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "Full speed");
});

test("tabu search and a kick each leave the local minimum", async ({ page }) => {
  await page.goto("./");
  await demonstrate(page, "Get stuck", "A local minimum");
  await expectStatus(page, "Finished");
  const minimum = await bestCost(page);

  await demonstrate(page, "Climb out", "Tabu search");
  for (const made of [1, 2, 3]) {
    await expect(inspector(page)).toContainText(`Tabu list (${made})`);
    expect(await bestCost(page)).toBe(minimum);
    await button(page, "Step").click();
  }
  await expect(inspector(page)).toContainText("Aspiration");
  expect(await bestCost(page)).toBeLessThan(minimum);
  await button(page, "Again").click();
  await expect(inspector(page)).toContainText("Tabu list (1)");

  await demonstrate(page, "Kick it", "Kicks and synergy");
  await expect(inspector(page)).toContainText("chain of 2 moves");
  await expectStatus(page, "Paused");
  expect(await bestCost(page)).toBeLessThan(minimum);
});

test("the operators race, and the union wins", async ({ page }) => {
  await page.goto("./");
  await demonstrate(page, "Race them", "Union, composition and token ring");
  await expect(page.getByTestId("compare-status")).toHaveText("Finished", { timeout: 120_000 });
  const standings = page.getByRole("region", { name: "Standings" }).locator("tbody tr");
  await expect(standings).toHaveText([/HC\(T\+R\).*1st/, /T\*R/, /> HC/, /HC\(T\).*violations4th/]);
});

test("a lesson's race gives the form back when the lesson ends", async ({ page }) => {
  await page.goto("./");
  await button(page, "Compare").click();
  await configure(page, { Seed: 77 });
  const fields = page.getByRole("main").locator("input, textarea");
  const values = () => fields.evaluateAll((all) => all.map((one) => (one as HTMLInputElement).value));
  const own = await values();
  await demonstrate(page, "Race them", "Union, composition and token ring");
  await expect.poll(values).not.toEqual(own);
  await button(page, "Close the lesson").click();
  await expect.poll(values).toEqual(own);
});

test("annealing shows its temperature", async ({ page }) => {
  await page.goto("./");
  await demonstrate(page, "Cool it down", "Simulated annealing");
  await expect(inspector(page)).toContainText("Temperature");
  await button(page, "Close the lesson").click();
  await expect(page.getByRole("region", { name: "Lesson" })).toBeHidden();
  await expectStatus(page, "Running");
});

test("the first lesson's steps are counted one by one, and step 7 is the one that it tells of", async ({
  page,
}) => {
  await page.goto("./");
  await demonstrate(page, "Watch move by move", "Step 7 is made");
  await button(page, "Reset").click();
  for (let number = 1; number <= 7; number++) {
    await step(page);
    await expect(page.getByTestId("run-work")).toHaveText(`Step ${number}`);
  }
  await expect(page.getByTestId("step")).toContainText(/Accepted.*In all−1 hard, \+\d/);
  await button(page, "Step back").click();
  await expect(page.getByTestId("run-work")).toHaveText("Step 6");
});

const chooseInMenu = (item: string) => async (page: Page) => {
  await instanceMenu(page).click();
  await page.locator(".menu-items").getByRole("button", { name: item }).click();
};

const WAYS_OUT: Record<string, (page: Page) => Promise<unknown>> = {
  "a file": (page) => openInstance(page, tiny()),
  "an example": chooseInMenu("Science faculty"),
  "a new instance": chooseInMenu("New instance"),
  "a reload": (page) => page.reload(),
  "closing it": (page) => button(page, "Close the lesson").click(),
};

for (const [way, leave] of Object.entries(WAYS_OUT)) {
  test(`a lesson's settings end with ${way}`, async ({ page }) => {
    const own = { Notation: "TS(T+R)", "Time limit (s)": "3", Seed: "77", Workers: "2" };
    await page.goto("./");
    await configure(page, own);
    await chooseFormulation(page, "UD3");
    await demonstrate(page, "Watch move by move", "A move and its cost");
    await expect(field(page, "Notation")).toHaveValue("HC(T+R)");
    await leave(page);
    await button(page, "Solve").click();
    await expect(page.getByRole("region", { name: "Lesson" })).toBeHidden();
    for (const [label, value] of Object.entries(own)) await expect(field(page, label)).toHaveValue(value);
    await expect(field(page, "Formulation").locator(":checked")).toHaveText(/^UD3/);
    await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "Full speed");
  });
}
