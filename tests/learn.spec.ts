// The stage of the lessons. What each step claims is checked in crates/lessons.

import type { Page } from "@playwright/test";
import { instanceMenu } from "./support/controls.js";
import { expect, test } from "./support/index.ts";
import { button, configure, field, open, runToEnd, tiny } from "./support/solve.ts";

const title = (page: Page) => page.getByRole("region", { name: "Lesson" }).getByRole("heading");
const meaning = (page: Page) => page.locator("figcaption > p");
const settled = (page: Page) => page.locator(".showing[aria-busy=false]").waitFor();

/** Goes through every step by a clicker's key, and gives their addresses. */
async function tour(page: Page, look: () => Promise<void>): Promise<string[]> {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./");
  await button(page, "Learn").click();
  const addresses: string[] = [];
  while (!addresses.at(-1)?.includes("lesson=ring")) {
    await expect(page).toHaveURL((url) => url.hash !== "" && url.href !== addresses.at(-1));
    addresses.push(page.url());
    await settled(page);
    await look();
    await page.keyboard.press("PageDown");
  }
  return addresses;
}

for (const [width, height, leastType] of [
  [1366, 768, 14],
  [1920, 1080, 20],
]) {
  test(`at ${width}×${height} every step is whole on the screen, with one line lit`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    const addresses = await tour(page, async () => {
      for (const part of await page.locator(".learn > *, .showing > *").all())
        await expect(part).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".algorithm > [aria-current], .workshop")).toHaveCount(1);
      await expect(meaning(page)).not.toBeEmpty();
      const sizes = await page
        .locator(".telling > :not(.eyebrow), .tile, .tag, .showing text")
        .evaluateAll((all) => all.map((one) => Number.parseFloat(getComputedStyle(one).fontSize)));
      expect(Math.min(...sizes)).toBeGreaterThan(leastType);
    });
    expect(addresses.length).toBeGreaterThan(45);
  });
}

test("a link opens its step, the keys cross lessons, and the user's work is left alone", async ({ page }) => {
  await open(page, tiny());
  await page.goto("./#v=1&lesson=tabu&step=1");
  await expect(title(page)).toHaveText("Uphill, if need be");
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/lesson=minimum&step=4$/);
  await button(page, "Solve").click();
  await expect(page).toHaveURL(/\/$/);
  await expect(instanceMenu(page)).toHaveText("tiny.ctt");
  await page.goto("./#v=1&lesson=tabu&step=99");
  await expect(page.locator(".notices")).toContainText("no such step");
});

test("a guess comes before the price, and a move is made by hand", async ({ page }) => {
  await page.goto("./#v=1&lesson=move&step=2");
  await expect(page.locator(".prices dd")).toHaveText(["?", "?", "?"]);
  await button(page, "Rejected").click();
  await expect(meaning(page)).toContainText(/^No\..*so it is made/);
  await button(page, "Step 5").click();
  await page.locator(".tile.clashing").first().click();
  await page.getByRole("button", { name: "Move it here" }).first().click();
  await expect(page.locator(".trace.moves")).toHaveAttribute("d", /^(M[^M]+){2}$/);
});

test("a figure moves, pauses, and answers its slider", async ({ page }) => {
  await page.goto("./#v=1&lesson=annealing&step=2");
  const first = await meaning(page).innerText();
  await expect(meaning(page)).not.toHaveText(first);
  await button(page, "Pause").click();
  await settled(page);
  await field(page, "Temperature").fill("0");
  await expect(page.locator(".percentages b").first()).toHaveText("0%");
  await expect(meaning(page)).toContainText(/The cost is \d{2,3}\./);
});

test("the class's formula is mended at its column, raced, and travels in a link", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./#v=1&lesson=acceptance&step=7");
  const rule = field(page, "limit =");
  await rule.fill("2 * cots");
  await expect(page.locator(".own-rule mark")).toHaveText("cots");
  await expect(page.locator(".own-rule")).toContainText("column 5");
  await rule.fill("0 * cost");
  await rule.press("Enter");
  await expect(page).toHaveURL(/limit=0/);
  await page.reload();
  await expect(rule).toHaveValue("0 * cost");
  await settled(page);
  await expect(meaning(page)).toHaveText(/^Hill climbing (\d+) .* Yours \1$/);
});

for (const [width, height] of [
  [1366, 768],
  [1920, 1080],
]) {
  test(`at ${width}×${height} presentation mode enlarges the pictures of Solve and Compare`, async ({
    page,
  }) => {
    const expectLarger = async (...pictures: string[]) => {
      const boxes = () =>
        Promise.all(
          pictures.map(async (one) => (await page.locator(one).boundingBox()) ?? { width: 0, height: 0 }),
        );
      const before = await boxes();
      await button(page, "Presentation mode").click();
      await expect(page.locator(".header")).toBeHidden();
      for (const [place, box] of (await boxes()).entries()) {
        expect(box.width, pictures[place]).toBeGreaterThan(before[place].width);
        expect(box.height, pictures[place]).toBeGreaterThanOrEqual(before[place].height);
      }
      await page.keyboard.press("Escape");
    };
    await page.setViewportSize({ width, height });
    await page.goto("./");
    await configure(page, { Evaluations: 50_000 });
    await runToEnd(page);
    await expectLarger(".timetable", ".curve .chart");
    await button(page, "Compare").click();
    await configure(page, { "Time limit (s)": 0.1 });
    await button(page, "Start").click();
    await expect(page.getByTestId("compare-status")).toHaveText("Finished");
    await expectLarger(".race-chart");
  });
}

test("the curve follows the runner or the recent moves, and is zoomed by a drag", async ({ page }) => {
  const highest = async () => {
    const ticks = await page
      .locator(".curve g:not(.chart-strip) > g > .chart-end:not(.chart-value)")
      .allTextContents();
    return Math.max(...ticks.map((tick) => Number(tick.replaceAll(",", ""))));
  };
  await page.goto("./");
  await configure(page, { Notation: "HC(T+R, idle=20000) > TS(T+R)", Evaluations: 3_000_000, Workers: 1 });
  await runToEnd(page);
  await field(page, "Follow").selectOption("Full scale");
  await expect.poll(highest).toBeGreaterThan(1000);
  const whole = await highest();
  for (const followed of ["This runner", "Recent moves"]) {
    await field(page, "Follow").selectOption(followed);
    await expect.poll(highest).toBeLessThan(whole / 2);
  }
  await field(page, "Follow").selectOption("Full scale");
  const chart = page.locator(".curve .chart");
  await chart.hover({ position: { x: 400, y: 90 } });
  await page.mouse.down();
  await chart.hover({ position: { x: 600, y: 90 } });
  await page.mouse.up();
  await expect.poll(highest).toBeLessThan(whole / 2);
  await button(page, "Zoom out").click();
  await expect.poll(highest).toBe(whole);
});

test("Space pauses a figure, though Next has the focus", async ({ page }) => {
  await page.goto("./#v=1&lesson=annealing&step=1");
  await button(page, "Next").click();
  await expect(button(page, "Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
  await expect(title(page)).toHaveText("Hot");
});

test("the arrows stay among the lectures, even where a click gives no focus", async ({ page }) => {
  await page.goto("./#v=1&lesson=move&step=5");
  // As in Safari.
  await page.evaluate(() => addEventListener("mousedown", (event) => event.preventDefault()));
  const lecture = page.locator(".tile.clashing").first();
  await lecture.click();
  await expect(lecture).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(lecture).not.toBeFocused();
  await page.getByRole("button", { name: "Move it here" }).first().click();
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".tile:focus")).toHaveCount(1);
  await expect(meaning(page)).toContainText("4 moves left");
  await page.keyboard.press("PageDown");
  await expect(title(page)).toHaveText("Neighbours");
});

test("on a phone a figure fits the screen, no label lies on another, and no control under the pager", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await tour(page, async () => {
    const [figure, pager] = await Promise.all(
      [".showing", ".pager"].map((part) => page.locator(part).boundingBox()),
    );
    expect((figure?.height ?? 700) + (pager?.height ?? 0)).toBeLessThan(700);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    if (page.url().endsWith("lesson=move&step=5")) await page.locator(".tile.clashing").first().click();
    const overlaps = await page.evaluate(() => {
      const boxes = (selector: string) =>
        [...document.querySelectorAll(selector)].map((one) => ({ one, box: one.getBoundingClientRect() }));
      const meet = (a: DOMRect, b: DOMRect) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
      return [".tile, .tag", ".plot .count", ".pager, figcaption :is(button, input), .workshop button"]
        .map(boxes)
        .flatMap((all) => all.flatMap((a, at) => all.slice(0, at).map((b) => [a, b])))
        .filter(([a, b]) => meet(a.box, b.box))
        .map(([a, b]) => `${a.one.textContent} on ${b.one.textContent}`);
    });
    expect(overlaps, page.url()).toEqual([]);
  });
});
