// The browser's Back and Forward, and keys after a click.

import type { Page } from "@playwright/test";
import { button, configure, field } from "./support/controls.js";
import { expect, test } from "./support/index.ts";

const current = (page: Page, name: string) =>
  page.getByRole("navigation", { name }).locator("[aria-current]");

async function expectPlace(page: Page, view: string, step?: number) {
  await expect(current(page, "Views")).toHaveText(view);
  if (step) await expect(current(page, "Steps")).toHaveAccessibleName(`Step ${step}`);
  await expect(page).toHaveURL(step ? new RegExp(`lesson=move&step=${step}$`) : /\/$/);
}

test("Back and Forward go through the views and the steps of a lesson", async ({ page }) => {
  await page.goto("./");
  for (const name of ["Data", "Learn", "Next", "Next", "Compare"]) await button(page, name).click();
  const places = [["Solve"], ["Data"], ["Learn", 1], ["Learn", 2], ["Learn", 3], ["Compare"]] as const;
  await expectPlace(page, "Compare");
  for (const [view, step] of places.toReversed().slice(1)) {
    await page.goBack();
    await expectPlace(page, view, step);
  }
  for (const [view, step] of places.slice(1)) {
    await page.goForward();
    await expectPlace(page, view, step);
  }
  await expect(page.getByRole("alert")).toHaveCount(0);
});

for (const step of [2, 99]) {
  test(`a link to step ${step} takes one entry, so Back leaves it`, async ({ page }) => {
    await page.goto(`./#v=1&lesson=move&step=${step}`);
    await expectPlace(page, "Learn", step === 2 ? 2 : 1);
    await page.goBack();
    await expect(page).toHaveURL("about:blank");
  });
}

test("Back does not put a link over the work that followed it", async ({ page }) => {
  await page.goto("./#v=1&example=small&strategy=auto&seed=42&evaluations=300&workers=2&rules=UD3");
  await expect(field(page, "Seed")).toHaveValue("42");
  for (const name of ["Data", "Solve"]) await button(page, name).click();
  await configure(page, { Seed: 43 });
  await expectPlace(page, "Solve");
  for (const view of ["Data", "Solve"]) {
    await page.goBack();
    await expectPlace(page, view);
  }
  await expect(field(page, "Seed")).toHaveValue("43");
});

test("a menu hears keys where a click focuses no button, as in Safari", async ({ page }) => {
  await page.addInitScript(() => addEventListener("mousedown", (event) => event.preventDefault()));
  await page.goto("./");
  await button(page, "Export").click();
  await page.keyboard.press("ArrowDown");
  await expect(page.locator(".menu-item:focus")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(button(page, "Export")).toHaveAttribute("aria-expanded", "false");
});
