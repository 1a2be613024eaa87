import type { Page, Worker } from "@playwright/test";
import { expect, test } from "./support/index.ts";
import { bestCost, button, configure, evaluations, expectStatus, runToEnd } from "./support/solve.ts";

test.use({ serviceWorkers: "block" });

const isSolver = (worker: Worker) => !worker.url().includes("adviser");

/** Starts a run that does not end by itself, and returns its first worker. */
async function startLongRun(page: Page, workers: number): Promise<Worker> {
  const first = page.waitForEvent("worker", isSolver);
  await page.goto("./");
  await configure(page, { "Time limit (s)": 600, Workers: workers });
  await button(page, "Start").click();
  await expect(page.getByTestId("best-violations")).toHaveText("0");
  return first;
}

async function crash(worker: Worker): Promise<void> {
  await worker.evaluate(() => void setTimeout(() => reportError(new Error("out of memory")), 50));
}

async function expectAnotherRunToWork(page: Page): Promise<void> {
  await configure(page, { Evaluations: 1000, Workers: 1 });
  await runToEnd(page);
  expect(await evaluations(page)).toBe(1000);
}

test("a worker that fails is replaced twice within its run, and the best is kept", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/out of memory/);
  let worker = await startLongRun(page, 1);
  const best = await bestCost(page);
  for (let failures = 0; failures < 2; failures++) {
    [worker] = await Promise.all([page.waitForEvent("worker"), crash(worker)]);
    await expect(page.getByText(/A worker failed.*out of memory.*will not repeat this run/)).toBeVisible();
    const before = await evaluations(page);
    await expect.poll(() => evaluations(page)).toBeGreaterThan(before + 100_000);
    await expectStatus(page, "Running");
  }
  await crash(worker);

  await expectStatus(page, "Failed");
  await expect(page.getByRole("alert")).toContainText(/A worker failed.*out of memory.*has left the run/);
  await expect(page.getByTestId("best-violations")).toHaveText("0");
  expect(await bestCost(page)).toBeLessThanOrEqual(best);
  await expectAnotherRunToWork(page);
});

test("the other workers go on when one fails", async ({ page, expectedErrors }) => {
  expectedErrors.push(/out of memory/);
  await crash(await startLongRun(page, 2));
  await expect(page.getByText("A worker failed")).toBeVisible();

  const before = await evaluations(page);
  await expect.poll(() => evaluations(page)).toBeGreaterThan(before + 1_000_000);
  await expectStatus(page, "Running");
  expect(page.workers().filter(isSolver)).toHaveLength(2);
});

test("Stop ends a worker that no longer listens", async ({ page }) => {
  const worker = await startLongRun(page, 1);
  await worker.evaluate("void setTimeout(() => { for (;;); }, 50)");
  await page.waitForTimeout(200);

  const closed = worker.waitForEvent("close");
  await button(page, "Stop").click();
  await expectStatus(page, "Stopped");
  await closed;
  await expectAnotherRunToWork(page);
});

test("a worker of another build is sent nothing", async ({ page, context }) => {
  const body = `postMessage("an older build"); onmessage = () => console.error("it was sent a job");`;
  await context.route("**/worker.js?*", (route) => route.fulfill({ contentType: "text/javascript", body }));
  await page.goto("./");
  await button(page, "Start").click();

  await expectStatus(page, "Failed");
  await expect(page.getByRole("alert").filter({ hasText: "A worker failed" })).toContainText(
    "reload the page",
  );
});
