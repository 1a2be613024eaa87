import type { Page } from "@playwright/test";
import axe from "axe-core";
import { button, configure, instanceMenu, solve } from "./support/controls.js";
import { exportItem, sample } from "./support/data.ts";
import { drop, expect, test } from "./support/index.ts";
import { cell, openTiny } from "./support/solve.ts";
import { choose } from "./support/storage.ts";

/** A soft check, so that one run lists the faults of every screen. */
async function audit(page: Page, screen: string) {
  await page.locator("details").evaluateAll((all) => all.map((one) => one.toggleAttribute("open", true)));
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate<axe.AxeResults>("axe.run()");
  const faults = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(
      ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
    );
  expect(passes.length).toBeGreaterThan(0);
  expect.soft(faults, screen).toEqual([]);
}

async function press(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

const TOURS: Record<string, (page: Page) => Promise<void>> = {
  async "A real term"(page) {
    await choose(page, "Biology department");
    await solve(page, { Evaluations: 20_000 });
    await press(page, "Curriculum", "Problems");
    await audit(page, "a group's week");
    await press(page, "Timetable");
    await page.locator(".block").first().click();
    await page.keyboard.press("ArrowRight");
    await page.locator(".sheet-of-week > .target").first().waitFor();
    await audit(page, "a lecture in hand");
    await press(page, "Help");
    await audit(page, "help");
    await press(page, "Close", "Rules and wishes", "Add rule", "Only in certain rooms");
    await audit(page, "a rule's form");
    await page.getByRole("button", { name: "Teachers" }).click();
    await press(
      page,
      "Mon: all of Monday",
      "Tue: all of Tuesday",
      "Wed: all of Wednesday",
      "Thu: all of Thursday",
      "See why",
    );
    await page.getByText("Proved").waitFor();
    await audit(page, "why it cannot be done");
  },

  async Solve(page) {
    await audit(page, "the first screen");
    await solve(page, { Notation: "TS(T+R) > BestKick(2)", Evaluations: 500_000 });
    await page.locator(".ring-member > button").last().click();
    await press(page, "More");
    await page.getByText("Settings", { exact: true }).click();
    await audit(page, "a finished run, and a kicker's form");
    await openTiny(page, { "Botany Lab 0 1": "Botany Hall 0 0" });
    await audit(page, "clashes");
    for (const view of ["Teacher", "Room", "Curriculum"]) {
      await page
        .getByRole("group", { name: "Show" })
        .getByRole("button", { name: view, exact: true })
        .click();
      await audit(page, view);
    }
    await cell(page, 1, 0).click();
    await audit(page, "a heat map");
  },

  async "Data, and the dialogs"(page) {
    await solve(page, { Evaluations: 100_000 });
    await press(page, "Data");
    await page.getByRole("group", { name: "Tables" }).waitFor();
    const tables = await page.getByRole("group", { name: "Tables" }).getByRole("button").all();
    expect(tables.length).toBeGreaterThan(3);
    for (const table of tables) {
      await table.click();
      await audit(page, await table.innerText());
    }
    const savedWork = async () => {
      await instanceMenu(page).click();
      await audit(page, "the instance menu");
      await page.getByRole("button", { name: "Saved work" }).click();
      await page.getByText("Open now").waitFor();
    };
    for (const [dialog, open] of Object.entries({
      savedWork,
      calendars: async () => (await exportItem(page, "Calendars")).click(),
      print: async () => (await exportItem(page, "Print")).click(),
      import: () => drop(page, sample("tables/courses.csv"), sample("tables/rooms.csv")),
    })) {
      await open();
      await page.getByRole("dialog").waitFor();
      await audit(page, dialog);
      await page.keyboard.press("Escape");
    }
    await drop(page, { name: "broken.ctt", content: "Name: broken\nCOURSES:\nAlgebra" });
    await page.getByText("broken.ctt").first().waitFor();
    await audit(page, "a refused file");
  },

  async "Learn and Compare"(page) {
    const finished = () =>
      expect(page.getByTestId("compare-status")).toHaveText("Finished", { timeout: 120_000 });
    await press(page, "Learn");
    for (const step of [
      "move&step=3",
      "minimum&step=1",
      "tabu&step=3",
      "operators&step=1",
      "kicks&step=5",
      "annealing&step=3",
      "acceptance&step=5",
      "acceptance&step=7",
      "weights&step=2",
      "adaptive&step=2",
      "ring&evaluations=50000&ring=HC%28T%29&name=Ada&step=1",
    ]) {
      await page.goto(`./#v=1&lesson=${step}`);
      await page.locator(".showing[aria-busy=false]").waitFor();
      await audit(page, step);
    }
    await press(page, "Solve");
    await solve(page, { Evaluations: 1000 });
    await press(page, "Step");
    await page.getByTestId("step-sentence").waitFor();
    await audit(page, "a step");
    await press(page, "Stop", "Compare");
    await configure(page, { "Time limit (s)": 0.1 });
    await press(page, "Start");
    await finished();
    await audit(page, "a race");
    await press(page, "Experiment", "Evaluations");
    await configure(page, { Evaluations: 1000 });
    await press(page, "Start");
    await finished();
    await audit(page, "an experiment");
  },
};

for (const colorScheme of ["light", "dark"] as const) {
  for (const [name, tour] of Object.entries(TOURS)) {
    test(`axe-core finds nothing serious in ${name}, in the ${colorScheme} theme`, async ({ page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.goto("./");
      await instanceMenu(page).waitFor();
      await tour(page);
    });
  }
}
