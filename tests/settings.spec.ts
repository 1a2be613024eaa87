import { expect, test } from "./support/index.ts";
import { button, configure, expectScore, field, openTiny, runToEnd, solution } from "./support/solve.ts";

test("the forms write the notation", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  const [first, second] = [page.locator(".member").nth(0), page.locator(".member").nth(1)];
  await field(page, "Preset").selectOption({ label: "Hill climbing, union" });
  await expect(notation).toHaveValue("HC(T+R)");

  await field(first, "Method").selectOption({ label: "Tabu search" });
  await field(first, "Most tenure").fill("40");
  await first.getByRole("button", { name: "Room", exact: true }).click();
  await button(page, "Add kicker").click();
  await field(second, "Chain length").fill("3");
  await field(second, "Synergy").selectOption({ label: "Relaxed" });
  await expect(notation).toHaveValue("TS(T, tenure=20..40, idle=1000) > BestKick(3, synergy=relaxed)");

  await second.getByRole("button", { name: "Move earlier" }).click();
  await expect(notation).toHaveValue(/^BestKick.* > TS/);
  await first.getByRole("button", { name: "Remove" }).click();
  await field(first, "Chain length").fill("2");
  await field(first, "The same moves at every link").uncheck();
  for (const kind of ["Room", "Time"]) {
    await first.getByRole("group", { name: "Link 2" }).getByRole("button", { name: kind }).click();
  }
  await expect(notation).toHaveValue("TS(T*R, tenure=20..40, idle=1000)");
});

test("the notation fills the forms, and a mistake is pointed at", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  await notation.fill("ts(t ⊕ r, tenure=5..9) ▷ randomkick(7)");
  await expect(field(page, "Least tenure")).toHaveValue("5");
  await expect(field(page, "Chain length").nth(1)).toHaveValue("7");

  await notation.fill("TS(T+Q)");
  await expect(notation).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".notation-error mark")).toHaveText("Q");
  await expect(field(page, "Least tenure")).toHaveValue("5");

  await field(page, "Least tenure").fill("6");
  await expect(notation).toHaveValue(/^TS\(T\+R, tenure=6\.\.9/);
  await expect(notation).toHaveAttribute("aria-invalid", "false");
});

test("auto is the default, and its expression makes the same run", async ({ page }) => {
  await page.goto("./");
  await expect(field(page, "Notation")).toHaveValue("auto");
  await configure(page, { Evaluations: 200_000, Workers: 1 });
  await runToEnd(page);
  const byAuto = await solution(page);

  await page.getByText("What it runs here").click();
  const expression = await page.getByTestId("auto-expression").innerText();
  await button(page, "Edit this expression").click();
  await expect(field(page, "Notation")).toHaveValue(expression);
  await runToEnd(page);
  expect(await solution(page)).toEqual(byAuto);
});

test("a number out of range is refused, and the one in force comes back", async ({ page }) => {
  await page.goto("./");
  const limit = field(page, "Time limit (s)");
  await limit.fill("-3");
  await expect(limit).toHaveAccessibleDescription("At least 0.01.");
  await limit.blur();
  await expect(limit).toHaveValue("10");
});

test("an edited weight rescores the timetable", async ({ page }) => {
  await openTiny(page, { "Algebra Hall 0 0": "Algebra Lab 0 0" });
  await expectScore(page, 15 + 1, 0);
  await page.getByText("Weights", { exact: true }).click();
  await field(page, "Seats").fill("3");
  await expectScore(page, 45 + 1, 0);
  await expect(field(page, "Formulation").locator(":checked")).toHaveText("Your own weights");
});

test("the paper's rules warn of a teacher in two places", async ({ page }) => {
  await openTiny(page, { "Optics Lab 0 2": "Optics Lab 0 0" });
  await expectScore(page, 0, 1);
  await field(page, "Formulation").selectOption({ label: "PATAT02 (the paper)" });
  await expectScore(page, 0, 0);
  await expect(page.getByText("do not count a shared teacher")).toBeVisible();
  await expect(page.getByTestId("timetable-alert")).toHaveText("In two places at once: MathsLecturer.");
});
