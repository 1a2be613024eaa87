import { once } from "node:events";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { DIST, type Site, serve } from "../scripts/site/server.js";
import { addServiceWorker } from "../scripts/site/site.js";
import { button, instanceMenu, openInstance, solve } from "./support/controls.js";
import { BASE, download, expect, fixture, test } from "./support/index.ts";

test.use({ serviceWorkers: "allow" });

const WORKER = "kicktable-worker.js";
let folder: string;
let host: Site;

test.beforeEach(async ({ page }, { outputDir }) => {
  folder = join(outputDir, "site");
  cpSync(DIST, folder, { recursive: true });
  host = await serve(folder, { base: BASE });
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
});
test.afterEach(() => host.close());

function deployNextVersion() {
  const index = join(folder, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("<head>", '<head><meta name="next">'));
  appendFileSync(join(folder, WORKER), "\n// next");
  addServiceWorker(folder, "next");
}

const isNext = (page: Page) => page.evaluate(() => document.querySelector("meta[name=next]") !== null);
const fetched = (page: Page, url: string) => page.evaluate(async (url) => (await fetch(url)).text(), url);

/** Makes the browser look for an update now, and gives the state in which that ends. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && !["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    }
    return String(worker?.state);
  });
}

test("after one visit the page solves a file and shows its manual without its server", async ({ page }) => {
  await host.close();
  await page.goto(`${host.url}index.html?from=a-bookmark`);
  await openInstance(page, fixture("evening-school.ctt"));
  await solve(page, { Evaluations: 50_000 });
  expect((await download(button(page, "Download solution"))).text).toContain("Pottery");

  await page.goto(`${host.url}manual/index.html`);
  await page.getByRole("navigation").getByRole("link", { name: "The Solve view" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("The Solve view");
  await expect(page.locator("main img").first()).toHaveJSProperty("naturalWidth", 1366);
});

test("an open tab keeps its own files through a redeploy, and its work through the reload", async ({
  page,
}) => {
  await solve(page, { Evaluations: 1000, Workers: 1 });
  const ownBuild = new URL(page.workers()[0].url()).search;
  deployNextVersion();
  expect(await update(page)).toBe("activated");
  await expect(page.getByText("A new version of Kicktable is ready")).toBeVisible();
  expect(await fetched(page, WORKER + ownBuild)).not.toContain("// next");
  expect(await fetched(page, `${WORKER}?build=next`)).toContain("// next");

  await host.close();
  await openInstance(page, fixture("evening-school.ctt"));
  await solve(page, { Evaluations: 50_000, Workers: 2 });
  const cost = await page.getByTestId("best-cost").innerText();
  await page.reload();
  expect(await isNext(page)).toBe(true);
  await expect(instanceMenu(page)).toHaveText("evening-school.ctt");
  await expect(page.getByTestId("best-cost")).toHaveText(cost);
});

test("a deployment that is only half uploaded is not used", async ({ page, expectedErrors }) => {
  expectedErrors.push(/integrity|digest|Failed to fetch/i);
  deployNextVersion();
  cpSync(join(DIST, WORKER), join(folder, WORKER));
  expect(await update(page)).toBe("redundant");
  await page.reload();
  expect(await isNext(page)).toBe(false);
  await solve(page, { Evaluations: 50_000 });
});

test("an earlier deployment is deleted once no tab is open", async ({ page, context }) => {
  deployNextVersion();
  await update(page);
  await page.close();
  await expect(async () => {
    const later = await context.newPage();
    await later.goto(host.url);
    const names = await later.evaluate(() => caches.keys());
    await later.close();
    expect(names).toEqual([expect.stringContaining(" next ")]);
  }).toPass({ timeout: 60_000 });
});

test("a visit refills the caches that another site of the origin has deleted", async ({ page }) => {
  const cachedFiles = () =>
    page.evaluate(async () => {
      const [name] = await caches.keys();
      return name ? (await (await caches.open(name)).keys()).length : 0;
    });
  const all = await cachedFiles();
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await page.reload();
  await expect.poll(cachedFiles).toBe(all);
  await host.close();
  await page.reload();
  await openInstance(page, fixture("evening-school.ctt"));
  await solve(page, { Evaluations: 1000 });
});

/** Visits the page at a root path, and then again while a server with these answers has its port. */
async function visitSuccessor(page: Page, status: (path?: string) => number): Promise<void> {
  const root = await serve(folder);
  await page.goto(root.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await root.close();
  const successor = createServer((request, response) =>
    response
      .writeHead(status(request.url), { "Content-Type": "text/html", Location: "/sign-in" })
      .end("<h1>Another site</h1>"),
  );
  await once(successor.listen(Number(new URL(root.url).port), "127.0.0.1"), "listening");
  try {
    await page.goto(root.url);
  } finally {
    successor.close().closeAllConnections();
  }
}

for (const [kind, otherPaths] of [
  ["has one page", 404],
  ["answers every path with its page", 200],
] as const) {
  test(`the next site on the port is shown, if it ${kind}`, async ({ page, expectedErrors }) => {
    expectedErrors.push(/404|favicon|MIME type/);
    await visitSuccessor(page, (path) => (path === "/" ? 200 : otherPaths));
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Another site");
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    expect(await page.evaluate(() => caches.keys())).toEqual([]);
  });
}

for (const [kind, status] of [
  ["is in trouble", 503],
  ["redirects to its sign-in page", 302],
  ["asks who is there", 401],
  ["refuses a stranger", 403],
] as const) {
  test(`a host that ${kind} does not cost the offline copy`, async ({ page, expectedErrors }) => {
    expectedErrors.push(new RegExp(`${status}|redirect`));
    await visitSuccessor(page, (path) => (path === "/sign-in" ? 200 : status));
    await page.reload();
    await solve(page, { Evaluations: 1000 });
  });
}
