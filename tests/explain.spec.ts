import { enter, showTable } from "./support/data.ts";
import { expect, shared, test } from "./support/index.ts";
import {
  button,
  configure,
  evaluations,
  expectScore,
  field,
  open,
  openTiny,
  runToEnd,
  tiny,
} from "./support/solve.ts";

test("data that cannot be timetabled is explained on loading", async ({ page }) => {
  await open(page, tiny(5));
  await expect(page.getByTestId("timetable-alert")).toContainText(/No timetable can exist.*Year1 needs 7/);
  await button(page, "Details").click();
  await expect(page.getByTestId("diagnosis")).toContainText("Year1");
});

test("a run that ends with clashes says so and names courses", async ({ page }) => {
  await page.goto("./");
  await configure(page, { Notation: "HC(R)", Evaluations: 10 });
  await runToEnd(page);
  await expect(page.getByRole("alert")).toContainText(
    /This timetable breaks hard rules\. Most involved: .+ more\./,
  );
});

test("a click on a violation shows it in the grid", async ({ page }) => {
  await openTiny(page, { "Botany Lab 0 1": "Botany Lab 0 0" });
  await button(page, "Details").click();
  const frames = page.locator(".frame-chosen");
  await page
    .getByTestId("violations-conflicts")
    .getByRole("button", { name: /Algebra.*Botany/ })
    .click();
  await expect(frames).toHaveCount(2);

  await page.getByTestId("violations-isolated_lectures").getByRole("button").click();
  await expect(field(page, "Curriculum").locator(":checked")).toHaveText("Year1");
  await expect(page.locator(".chip.fault-hard")).toHaveCount(2);
});

test("auto stops all its workers at the lower bound, and calls the timetable optimal", async ({ page }) => {
  await open(page, tiny());
  await configure(page, { "Time limit (s)": 600, Workers: 3 });
  await runToEnd(page);
  await expectScore(page, 0, 0);
  await expect(page.getByTestId("verdict")).toHaveText("Optimal");
  expect(await evaluations(page)).toBeGreaterThan(0);
});

test("the lower bound is stated", async ({ page }) => {
  await open(page, shared("benchmarks/instances/test1.ectt"));
  await field(page, "Formulation").selectOption({ label: "PATAT02 (the paper)" });
  await button(page, "Problems").click();
  await expect(page.getByTestId("lower-bound")).toContainText("less than 200.");
});

test("Repair is not offered for data that is proved impossible", async ({ page }) => {
  await openTiny(page);
  await showTable(page, "Courses");
  await enter(page, "Lectures of Algebra", 3);
  await expect(button(page, "Repair")).toBeVisible();
  await enter(page, "Lectures of Algebra", 5);
  await expect(page.getByRole("alert")).toContainText("No timetable is possible");
  await expect(button(page, "Repair")).toBeHidden();
  await button(page, "Solve").click();
  await expect(button(page, "Keep improving")).toBeVisible();
  await expect(button(page, "Repair")).toBeHidden();
});

test("both of the curve's axes say that they are logarithmic, however low the window", async ({ page }) => {
  await open(page, tiny());
  for (const height of [1200, 500]) {
    await page.setViewportSize({ width: 1366, height });
    await expect(page.locator(".curve .chart")).toContainText(/Hard ?\(log\).*Cost ?\(log\)/);
  }
});
