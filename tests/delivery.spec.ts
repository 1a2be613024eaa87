import { gzipSync } from "node:zlib";
import { DIST, serve } from "../scripts/site/server.js";
import { button, solve } from "./support/controls.js";
import { expect, test } from "./support/index.ts";

test("the first load is at most 700 kB gzipped, and a run adds only the solver", async ({
  page,
  context,
  site,
}) => {
  const urls = new Set<string>();
  context.on("request", (request) => urls.add(request.url()));
  const gzipped = async () => {
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    return bytes;
  };
  await page.goto("./", { waitUntil: "networkidle" });
  await expect(button(page, "Start")).toBeEnabled();
  const first = await gzipped();
  await solve(page, { Evaluations: 10_000 });
  expect([...urls].filter((url) => !url.startsWith(site.url))).toEqual([]);
  expect([...urls].filter((url) => url.includes(".wasm"))).toHaveLength(2);
  console.log(`gzipped: ${first} bytes at first, ${await gzipped()} with the solver`);
  expect(first).toBeLessThanOrEqual(700_000);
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
