// A value counts when it is finished. These tests type key by key, as people do.

import type { Locator } from "@playwright/test";
import { expect, test } from "./support/index.ts";
import {
  button,
  configure,
  evaluations,
  expectStatus,
  field,
  openMember,
  runToEnd,
} from "./support/solve.ts";

async function type(input: Locator, text: string): Promise<void> {
  await input.selectText();
  await input.pressSequentially(text);
}

async function enter(input: Locator, text: string): Promise<void> {
  await type(input, text);
  await input.press("Enter");
}

test("the first digits of a number change nothing", async ({ page }) => {
  await page.goto("./");
  const [notation, length, workers] = ["Notation", "Chain length", "Workers"].map((name) =>
    field(page, name),
  );
  await notation.fill("BestKick(T*R*T)");
  await openMember(page, 0);
  await type(length, "10");
  await expect(notation).toHaveValue("BestKick(T*R*T)");
  await length.press("Tab");
  await expect(notation).toHaveValue(/^BestKick\(T\*R\*T/);
  await expect(length).toHaveValue("10");

  await enter(workers, "3");
  await enter(workers, "100");
  await expect(workers).toHaveValue("3");
  await expect(workers).toHaveAccessibleDescription("“100” was not taken. At most 64.");
  await workers.press("ArrowUp");
  await type(workers, "9");
  await workers.press("Escape");
  await workers.blur();
  await expect(workers).toHaveValue("4");

  await notation.fill("TS(T)");
  await type(field(page, "Most tenure"), "10");
  await enter(field(page, "Least tenure"), "5");
  await expect(notation).toHaveValue(/tenure=5\.\.10/);
});

test("commas and thousands are read as they are meant, or refused", async ({ page }) => {
  await page.goto("./");
  await enter(field(page, "Time limit (s)"), "1,5");
  await expect(field(page, "Time limit (s)")).toHaveValue("1.5");
  await configure(page, { Notation: "SA(M, temp=8..1)", Workers: 1 });
  await openMember(page, 0);
  await enter(field(page, "Temperatures"), "2,5");
  await expect(field(page, "Temperatures")).toHaveAccessibleDescription(/not taken/);
  await expect(field(page, "Notation")).toHaveValue("SA(M, temp=8..1)");

  await type(field(page, "Evaluations"), "1.000.000");
  await runToEnd(page);
  expect(await evaluations(page)).toBe(1_000_000);
});

test("a mistyped strategy does not run, and no part of it counts", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  await configure(page, { Evaluations: 1000 });
  await type(notation, "HC(T) > TS(Q)");
  for (const name of ["Start", "Step"]) {
    await button(page, name).click();
    await expect(page.locator(".notices")).toContainText("Not started");
    await expect(notation).toBeFocused();
    await expectStatus(page, "Ready");
  }
  await notation.press("Escape");
  await expect(notation).toHaveValue("auto");
  await type(notation, "HC(T)");
  await runToEnd(page);
  await expect(page.locator(".tally")).toHaveText([/Hill climbing/]);
});

test("a member's form moves with it", async ({ page }) => {
  await page.goto("./");
  await configure(page, { Notation: "BestKick(2) > RandomKick(3)" });
  const first = await openMember(page, 0);
  await field(first, "The same moves at every link").uncheck();
  await first.getByText("Settings").click();
  await button(page, "Move later").click();
  const second = page.getByRole("group", { name: "Member 2" });
  await expect(field(second, "The same moves at every link")).not.toBeChecked();
  await expect(field(second, "Budget share (%)")).toBeVisible();
  await openMember(page, 0);
  await expect(field(first, "The same moves at every link")).toBeChecked();
  await expect(field(first, "Budget share (%)")).toBeHidden();
});
