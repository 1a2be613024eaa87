import { expect, test } from "./support/index.ts";
import {
  button,
  configure,
  expectScore,
  field,
  openMember,
  openTiny,
  runToEnd,
  solution,
} from "./support/solve.ts";

test("the forms write the notation", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  const form = page.locator(".member");
  await field(page, "Preset").selectOption({ label: "Hill climbing, union" });
  await expect(notation).toHaveValue("HC(T+R)");

  await openMember(page, 0);
  await field(form, "Method").selectOption({ label: "Tabu search" });
  await field(form, "Most tenure").fill("40");
  await button(page, "Room").click();
  await button(page, "Add kicker").click();
  await field(form, "Synergy").selectOption({ label: "Relaxed" });
  await field(form, "Chain length").fill("3");
  await expect(notation).toHaveValue("TS(T, tenure=20..40, idle=1000) > BestKick(3, synergy=relaxed)");

  await button(page, "Move earlier").click();
  await expect(notation).toHaveValue(/^BestKick.* > TS/);
  await button(page, "Remove").click();
  await expect(page.locator(".ring-member > button")).toBeFocused();
  await openMember(page, 0);
  await form.getByText("Settings").click();
  await field(form, "Chain length").fill("2");
  await field(form, "The same moves at every link").uncheck();
  for (const kind of ["Room", "Time"]) {
    await form.getByRole("group", { name: "Link 2" }).getByRole("button", { name: kind }).click();
  }
  await expect(notation).toHaveValue("TS(T*R, tenure=20..40, idle=1000)");
});

test("the forms reach the rest of the syllabus", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  await notation.fill("HC(T+R) > RandomKick(20)");
  const kicker = await openMember(page, 1);
  await field(kicker, "Grows from").fill("2");
  await field(kicker, "Synergy").selectOption({ label: "Your own" });
  for (const feature of ["day", "curriculum", "lecture"]) await button(page, feature).click();
  await button(page, "Rounds").click();
  await field(page, "Undo a round that ends worse").check();
  await expect(notation).toHaveValue("HC(T+R) > RandomKick(2..20, synergy=curriculum+day); keep=better");

  const runner = await openMember(page, 0);
  await expect(button(page, "Rebuild")).toBeHidden();
  for (const name of ["More", "Rebuild"]) await button(page, name).click();
  await runner.getByText("Settings").click();
  await expect(field(runner, "Zones")).toBeHidden();
  await field(runner, "Let the weights adapt").check();
  await field(runner, "Method").selectOption({ label: "Late acceptance" });
  await field(runner, "History").fill("77");
  await expect(notation).toHaveValue(/^LA\(T\+R\+D, history=77.*adapt=on/);
  await field(runner, "Method").selectOption({ index: 5 });
  await expect(field(runner, "Limit")).toHaveValue(/past\(77\)/);
  await field(runner, "Method").selectOption({ label: "Tabu search" });
  await expect(notation).toHaveValue(/^TS\(T\+R\+D\) >/);
});

test("a formula's mistake is pointed at as it is typed, and the mended one explains its steps", async ({
  page,
}) => {
  await page.goto("./");
  await configure(page, { Notation: "Accept(T+R, limit=0)" });
  const limit = field(await openMember(page, 0), "Limit");
  await limit.selectText();
  await limit.pressSequentially("7 + cots");
  await expect(limit).toHaveAccessibleDescription(/Column 5: /);
  await expect(page.locator(".notation-error mark")).toHaveText("cots");
  await button(page, "Start").click();
  await expect(page.locator(".notices")).toContainText("Not started");

  await limit.fill("7 + 0 * cost");
  await button(page, "Step").click();
  await expect(page.getByTestId("step")).toContainText(
    "The formula gives a limit of 7, and this move counts as",
  );
});

test("the notation fills the forms, and a mistake is pointed at", async ({ page }) => {
  await page.goto("./");
  const notation = field(page, "Notation");
  await notation.fill("ts(t ⊕ r, tenure=5..9) ▷ randomkick(7)");
  await expect(field(await openMember(page, 1), "Chain length")).toHaveValue("7");
  await expect(field(await openMember(page, 0), "Least tenure")).toHaveValue("5");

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

  await button(page, "Write it out").click();
  await expect(field(page, "Notation")).toHaveValue(/^SA\(.* > SA\(/);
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
