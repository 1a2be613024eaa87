import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, serve } from "../scripts/site/server.js";
import { solve } from "./support/controls.js";
import { expect, test } from "./support/index.ts";

test("the page with its solver is at most 2.5 MB gzipped", async ({ page, context, site }) => {
  const urls = new Set([`${site.url}service-worker.js`]);
  context.on("request", (request) => urls.add(request.url()));
  await page.goto("./", { waitUntil: "networkidle" });
  await solve(page, { Evaluations: 10_000 });
  expect([...urls].filter((url) => !url.startsWith(site.url))).toEqual([]);
  expect(
    [...urls].filter((url) => url.includes(".wasm")),
    "the page's and the solver's",
  ).toHaveLength(2);
  let bytes = 0;
  for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  console.log(`gzipped: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(2_500_000);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("neither a first load nor a later one logs anything", async ({ page, context }) => {
    const logged: string[] = [];
    context.on("console", (message) => logged.push(message.text()));
    await page.goto("./");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.reload();
    await solve(page, { Evaluations: 1000 });
    expect(logged).toEqual([]);
  });
});

test("no published file names the builder's home folder", () => {
  const telling = readdirSync(DIST, { recursive: true, encoding: "utf8" })
    .map((name) => join(DIST, name))
    .filter((path) => statSync(path).isFile() && readFileSync(path).includes(`${homedir()}/.`));
  expect(telling).toEqual([]);
});

test("the security policy stops other origins and injected scripts", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Content Security Policy/);
  const other = await serve(DIST);
  await page.goto("./");
  const stopped = await page.evaluate(
    (url) =>
      new Promise<string[]>((resolve) => {
        const directives: string[] = [];
        document.addEventListener("securitypolicyviolation", (event) => {
          if (directives.push(event.effectiveDirective) === 3) resolve(directives.sort());
        });
        fetch(url).catch(() => {});
        new Image().src = url;
        document.body.append(
          Object.assign(document.createElement("script"), { text: "document.title = ''" }),
        );
      }),
    other.url,
  );
  await other.close();
  expect(stopped).toEqual(["connect-src", "img-src", "script-src-elem"]);
});
