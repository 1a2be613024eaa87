import type { Page } from "@playwright/test";
import axe from "axe-core";
import { instanceMenu, solve } from "./support/controls.js";
import { drop, expect, test } from "./support/index.ts";

/** A soft check, so that one run lists the faults of every screen. */
async function audit(page: Page, screen: string) {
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

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe-core finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.goto("./");
    await instanceMenu(page).waitFor();
    await audit(page, "the first screen");
    await solve(page, { Notation: "TS(T+R) > BestKick(2)", Evaluations: 500_000 });

    const views = await page.getByRole("navigation", { name: "Views" }).getByRole("button").all();
    expect(views.length).toBeGreaterThan(3);
    for (const view of views) {
      await view.click();
      await page
        .locator("details")
        .evaluateAll((all) => all.map((details) => details.toggleAttribute("open", true)));
      await audit(page, await view.innerText());
    }

    await drop(page, { name: "broken.ctt", content: "Name: broken\nCOURSES:\nAlgebra" });
    await page.getByText("broken.ctt").first().waitFor();
    await audit(page, "a refused file");
    await page.keyboard.press("Escape");
    await instanceMenu(page).click();
    await audit(page, "the instance menu");
    await page.getByRole("button", { name: "Saved work" }).click();
    await page.getByText("Open now").waitFor();
    await audit(page, "saved work");
  });
}
