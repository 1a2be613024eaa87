import type { Page } from "@playwright/test";
import { drop, expect, test } from "./support/index.ts";
import {
  button,
  cell,
  configure,
  expectScore,
  open,
  openTiny,
  PERFECT,
  runToEnd,
  solution,
  tiny,
} from "./support/solve.ts";

type Place = [day: number, period: number];

async function pickUp(page: Page, from: Place, to: Place): Promise<void> {
  await cell(page, ...from).hover();
  await page.mouse.down();
  await cell(page, ...to).hover();
}

async function press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.getByTestId("timetable").press(key);
}

test("a drag shows its cost first, and can be undone and redone", async ({ page }) => {
  await openTiny(page);
  await button(page, "Curriculum").click();
  // Algebra leaves Monday: it misses a day (5), and Botany is left isolated there (2).
  await pickUp(page, [0, 0], [1, 2]);
  await expect(cell(page, 1, 2)).toHaveText("+7");
  // Its teacher has Optics then, so the two would swap.
  await expect(cell(page, 0, 2)).toHaveText("0");
  await expect(page.getByTestId("caption")).toContainText("+7Tuesday period 3, Hall");
  await expectScore(page, 0, 0);

  await page.mouse.up();
  await expectScore(page, 7, 0);
  await expect(cell(page, 1, 2)).toContainText("Algebra");
  await button(page, "Undo").click();
  await expectScore(page, 0, 0);
  await page.keyboard.press("Control+Shift+Z");
  await expectScore(page, 7, 0);
});

test("a term that is too large to score between frames gets the same figures from a worker", async ({
  page,
}) => {
  const { name, content } = tiny();
  const empty = Array.from({ length: 5000 }, (_, number) => `Empty${number} 0\n`).join("");
  await open(page, {
    name,
    content: content.replace(/Curricula: \d+\n/, "").replace("UNAVAILABILITY_CONSTRAINTS:", `${empty}$&`),
  });
  await drop(page, { name: "tiny.sol", content: PERFECT.join("\n").replace("Lab 0 2", "Lab 0 0") });
  await expect(page.getByTestId("timetable-alert")).toContainText("Algebra and Optics both meet");
  await expect(page.getByTestId("verdict")).toBeHidden();

  await drop(page, { name: "tiny.sol", content: PERFECT.join("\n") });
  await expectScore(page, 0, 0);
  await button(page, "Curriculum").click();
  await pickUp(page, [0, 0], [1, 2]);
  await expect(cell(page, 1, 2)).toHaveText("+7");
  await page.mouse.up();
  await expectScore(page, 7, 0);

  // Scripts read the cost as soon as the run has ended.
  await runToEnd(page);
  expect(await page.getByTestId("best-cost").textContent()).toBe("0");
  await expect(page.getByTestId("verdict")).toContainText("Optimal");
});

test("dropping on another lecture swaps the two, in the rooms that cost least", async ({ page }) => {
  await openTiny(page);
  await button(page, "Curriculum").click();
  await pickUp(page, [0, 0], [0, 1]);
  await expect(page.getByTestId("caption")).toContainText("swapping with Botany");
  await page.mouse.up();
  expect(await solution(page)).toEqual(expect.arrayContaining(["Algebra Hall 0 1", "Botany Lab 0 0"]));
});

test("a move that would clash is marked, once swaps are off", async ({ page }) => {
  await openTiny(page);
  await button(page, "Curriculum").click();
  await cell(page, 0, 0).click();
  await page.getByLabel("Swap with the lecture there").uncheck();
  await expect(cell(page, 0, 2)).toHaveText("×");
});

test("a lecture is moved by keyboard in the overview", async ({ page }) => {
  await openTiny(page);
  await press(page, "ArrowRight Enter");
  await expect(page.getByTestId("lecture")).toContainText("Algebra");
  await expect(page.getByTestId("moves")).toContainText("Places that lower the cost: 0 of 9.");

  // The lab is 15 seats short, and a second room for the course.
  await press(page, "ArrowDown");
  await expect(page.getByTestId("caption")).toContainText("+16Monday period 1, Lab");
  await press(page, "Enter");
  await expectScore(page, 16, 0);

  await press(page, "Enter");
  await page.getByTestId("moves").getByRole("button", { name: "−16" }).first().click();
  expect(await solution(page)).toEqual(PERFECT);
});

test("a pinned lecture is moved by neither hand nor search", async ({ page }) => {
  await openTiny(page, { "Algebra Hall 0 0": "Algebra Lab 0 0" });
  await button(page, "Curriculum").click();
  await cell(page, 0, 0).click();
  await button(page, "Pin lecture").click();
  await pickUp(page, [0, 0], [1, 2]);
  await page.mouse.up();
  await expect(page.getByTestId("moves")).toContainText("It is pinned.");

  await button(page, "Pin course").click();
  await expect(page.locator(".chip.pinned")).toHaveCount(2);
  await button(page, "Pin curriculum").click();
  await expect(page.locator(".chip.pinned")).toHaveCount(4);
  await configure(page, { Notation: "HC(T+R, idle=50) > RandomKick(5)", Evaluations: 20_000 });
  await runToEnd(page);
  expect(await solution(page)).toContain("Algebra Lab 0 0");

  await button(page, "Lecture").click();
  await button(page, "Unpin all").click();
  await runToEnd(page);
  await expectScore(page, 0, 0);
});

test("Repair moves only what it must, and lists it", async ({ page }) => {
  await openTiny(page, { "Optics Lab 0 2": "Optics Lab 1 2" });
  await expectScore(page, 0, 1);
  await runToEnd(page, "Repair");

  await expectScore(page, 0, 0);
  await expect(page.getByTestId("repair")).toContainText(
    "Repair moved 1 lecture.1. Optics from Tuesday period 3",
  );
  expect(await solution(page)).toEqual(expect.arrayContaining(PERFECT.slice(0, 4)));
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test("a tap shows the cost, and a button makes the move", async ({ page }) => {
    await openTiny(page);
    await button(page, "Curriculum").tap();
    await cell(page, 0, 0).tap();
    await cell(page, 1, 2).tap();
    await expect(page.getByTestId("caption")).toContainText("+7");
    await button(page, "Move here").tap();
    await expectScore(page, 7, 0);
  });
});
