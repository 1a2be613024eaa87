import type { Page } from "@playwright/test";
import { expect, test } from "./support/index.ts";
import {
  advance,
  bestCost,
  button,
  configure,
  evaluations,
  expectStatus,
  field,
  runToEnd,
  solution,
  step,
} from "./support/solve.ts";

async function prepare(page: Page, strategy: string): Promise<void> {
  await page.goto("./");
  await configure(page, { Notation: strategy, Evaluations: 20_000_000, Workers: 1 });
}

async function skipTo(page: Page, event: string): Promise<void> {
  await button(page, "Skip to").click();
  await advance(page, () => button(page, event).click());
}

test("each step is drawn and told, and can be stepped back through", async ({ page }) => {
  await prepare(page, "HC(T+R)");
  const sentence = page.getByTestId("step-sentence");
  const [sentences, verdicts] = [[] as string[], new Set<string>()];
  for (let count = 0; count < 12; count++) {
    await step(page);
    await expect(sentence).toHaveText(/^Hill climbing (moved|tried to move) .+ from .+ to .+\.$/);
    await expect(page.getByTestId("trail").locator(".arrow")).toHaveCount(1);
    const verdict = await page.getByTestId("step").locator(".badge").innerText();
    await expect(page.getByTestId("step").locator(".total")).toHaveText(
      verdict === "Rejected" ? /^In all\+/ : /^In all[−0]/,
    );
    sentences.push(await sentence.innerText());
    verdicts.add(verdict);
  }
  expect([...verdicts].sort()).toEqual(["Accepted", "Rejected"]);

  const done = await evaluations(page);
  await button(page, "Step back").click();
  await button(page, "Step back").click();
  await expect(sentence).toHaveText(String(sentences[9]));
  await button(page, "Step").click();
  await expect(sentence).toHaveText(String(sentences[10]));
  expect(await evaluations(page)).toBe(done);
});

test("tabu search shows its candidates and a list whose tenures run down", async ({ page }) => {
  await prepare(page, "TS(T+R, tenure=9..9)");
  for (let count = 0; count < 3; count++) await step(page);
  const tenures = (await page.getByTestId("tabu-list").locator(".entry-figure").allInnerTexts()).map(Number);
  expect(tenures.sort()).toEqual([7, 8, 9]);
  await expect(page.getByTestId("step")).toContainText("best move that is not tabu");
  expect(await page.getByTestId("candidates").getByRole("listitem").count()).toBeGreaterThan(1);
});

test("a ring shows its token, and a kick its chain", async ({ page }) => {
  await prepare(page, "HC(T, idle=500) > HC(R, idle=500) > BestKick(2)");
  const members = page.getByTestId("ring").getByRole("listitem");
  await skipTo(page, "Next improvement");
  await expect(page.getByTestId("step")).toContainText("It lowers the cost");
  await expect(members.nth(0)).toContainText("token");

  await skipTo(page, "Next runner");
  await expect(members.nth(1)).toContainText("token");
  await expect(page.locator(".ring-member").nth(1)).toHaveAttribute("aria-current", "step");
  await expect(members.nth(0).locator("tbody tr")).toHaveText(/^Time.*−\d+ hard/);

  await skipTo(page, "Next kick");
  await expect(page.getByTestId("step")).toContainText(/cheapest of the [\d,]+ chains that synergy left/);
  await expect(page.getByTestId("chain").getByRole("listitem")).toHaveText([
    /^1\..*Cost then/,
    /^2\..*Cost then/,
  ]);
  await expect(page.getByTestId("trail").locator(".arrow-number")).toHaveText(["1", "2"]);
});

test("a run that ends without its kick says so, and its figures stay with their strategy", async ({
  page,
}) => {
  await prepare(page, "TS(T+R) > BestKick(2)");
  await configure(page, { Evaluations: 5000 });
  await runToEnd(page);
  await expect(page.getByTestId("missed-kick")).toContainText("before the kicker's turn");
  await configure(page, { Notation: "HC(T)" });
  await expect(page.getByTestId("other-strategy")).toContainText("BestKick(2)");
});

test("slow motion shows annealing's moves, and does not change the result", async ({ page }) => {
  await prepare(page, "SA(M, temp=50..1)");
  await configure(page, { Evaluations: 100_000, Workers: 2 });
  await runToEnd(page);
  const atFullSpeed = await solution(page);

  await field(page, "Speed").fill("2");
  await button(page, "Start").click();
  await expect(page.getByTestId("annealing")).toContainText(/Temperature(50|49\.\d)Moves accepted[\d.]+%/);
  await expect(page.getByTestId("step-sentence")).toContainText("Simulated annealing");
  await expect(button(page, "Step back")).toBeEnabled();
  expect(await evaluations(page)).toBeLessThan(1000);

  await field(page, "Speed").press("End");
  await expectStatus(page, "Finished");
  expect(await solution(page)).toEqual(atFullSpeed);
});

test("while rooms wait, the page shows the cost of the times, and says so", async ({ page }) => {
  await prepare(page, "SA(X+N, temp=1, steps=1000) > SA(M, temp=1)");
  await step(page);
  await expect(page.getByTestId("rooms-wait")).toContainText("their cost alone");
  await expect(page.locator(".scoreboard .current dt")).toHaveText("Current, times only");
  await expect(page.locator(".gains > li")).toHaveText([/times only.*1 turn/, /with rooms.*0 turns/]);
  await skipTo(page, "Next runner");
  await expect(page.getByTestId("rooms-wait")).toBeHidden();
  await expect(page.locator(".scoreboard .current dt")).toHaveText("Current");
  await expect(page.locator(".curve .chart-note").last()).toHaveText("rooms join");
});

test("Stop gives the rooms that were waiting", async ({ page }) => {
  await prepare(page, "SA(X+N, temp=1) > SA(M+K+W, temp=1..0.1)");
  await step(page);
  const withoutRooms = await bestCost(page);
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped");
  await expect(page.locator(".gains > li")).toHaveText([/times only.*1 turn/, /1 turn/]);
  expect(await bestCost(page)).toBeLessThan(withoutRooms);
});

test("presentation mode has large type and keys", async ({ page }) => {
  await page.goto("./");
  await configure(page, { "Time limit (s)": 600 });
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await typeSize();
  await button(page, "Presentation mode").click();
  await expect.poll(typeSize).toBeGreaterThan(usual * 1.2);
  await expect(page.getByRole("region", { name: "Cost curve" })).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".ring")).toBeInViewport({ ratio: 1 });

  await advance(page, () => page.keyboard.press("ArrowRight"));
  const cost = await bestCost(page);
  await page.keyboard.press("Space");
  await expect.poll(() => bestCost(page)).toBeLessThan(cost);
  await page.keyboard.press("Space");
  await expectStatus(page, "Paused");
  await page.keyboard.press("Escape");
  await expect.poll(typeSize).toBe(usual);
});

test("the two runners of auto are told apart", async ({ page }) => {
  await prepare(page, "auto");
  await step(page);
  await expect(page.getByRole("region", { name: "Cost curve" })).toContainText("SA until feasible");
  await expect(page.getByTestId("ring").getByRole("listitem").first()).toContainText("until feasible");
});

test("what a step does not touch is dimmed", async ({ page }) => {
  await prepare(page, "HC(T)");
  await step(page);
  const inks = await page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(
      0,
      0,
      canvas.width,
      canvas.height,
    );
    const colourful = [];
    for (let at = 0; at < data.length; at += 4) {
      const parts = [...data.subarray(at, at + 3)];
      colourful.push(data[at + 3] === 255 && Math.max(...parts) - Math.min(...parts) > 40);
    }
    return colourful.filter(Boolean).length / colourful.length;
  });
  // One lecture of 206 keeps its colour.
  expect(inks).toBeGreaterThan(0);
  expect(inks).toBeLessThan(0.03);
});

test("Step goes on from a finished timetable, by button or by clicker", async ({ page }) => {
  await prepare(page, "auto");
  await configure(page, { Evaluations: 300_000 });
  await runToEnd(page);
  const finished = await bestCost(page);
  await button(page, "Presentation mode").click();
  for (const press of [() => button(page, "Step").click(), () => page.keyboard.press("PageDown")]) {
    await press();
    await expect(page.getByTestId("step-sentence")).toBeVisible();
    await expectStatus(page, "Paused");
    await expect(page.getByTestId("best-violations")).toHaveText("0");
    expect(await bestCost(page)).toBeLessThanOrEqual(finished);
    await button(page, "Stop").click();
    await expectStatus(page, "Stopped");
  }
});

test("a restart is a step, and Step back ends at a skip", async ({ page }) => {
  await prepare(page, "HC(T+R, idle=50)");
  for (let count = 0; count < 2; count++) await step(page);
  await expect(button(page, "Step back")).toBeEnabled();
  await skipTo(page, "Next runner");
  await expect(page.getByTestId("step-sentence")).toHaveText(/began again from a random timetable/);
  await expect(button(page, "Step back")).toBeDisabled();
  await step(page);
  await button(page, "Step back").click();
  await expect(page.getByTestId("step").locator(".badge")).toHaveText("Restart");
});

test("a click during a run selects its lecture, and a change by hand asks before it drops the best", async ({
  page,
}) => {
  await page.goto("./");
  // So hot that every lecture is always on the move, and the current timetable is far from the best.
  const ring = "SA(M+K, steps=200000) > SA(M, temp=100000)";
  await configure(page, { Notation: ring, "Time limit (s)": 600, Workers: 1 });
  await button(page, "Start").click();
  await expect(page.locator(".tally").nth(1)).toContainText("token");
  await button(page, "Curriculum").click();
  // The press is aimed within the page, since the lecture is gone before a mouse could get there.
  const title = await page.getByTestId("timetable").evaluate((sheet) => {
    const chip = sheet.querySelector(".chip") as HTMLElement;
    const { x, y, width, height } = chip.getBoundingClientRect();
    const where = { bubbles: true, clientX: x + width / 2, clientY: y + height / 2, pointerId: 1 };
    for (const name of ["pointerdown", "pointerup"]) sheet.dispatchEvent(new PointerEvent(name, where));
    return chip.querySelector(".chip-name")?.textContent;
  });
  await expectStatus(page, "Paused");
  await expect(page.getByTestId("lecture").getByRole("heading")).toHaveText(String(title));
  await expect(page.getByTestId("timetable")).toBeFocused();

  const best = await solution(page);
  const move = page.getByTestId("moves").getByRole("button").first();
  for (const change of [button(page, "Pin lecture"), move]) {
    await change.click();
    await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  }
  await expectStatus(page, "Paused");
  expect(await solution(page)).toEqual(best);
  await move.click();
  await button(page, "Change this one and drop the best").click();
  await expectStatus(page, "Ready");
  expect(await solution(page)).not.toEqual(best);
});
