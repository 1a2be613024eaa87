import { gzipSync } from "node:zlib";
import { DIST, serve } from "../scripts/site/server.js";
import { solve } from "./support/controls.js";
import { expect, test } from "./support/index.ts";

test("all that a first run needs comes from the page's own folder, in 700 kB gzipped", async ({
  page,
  context,
  site,
}) => {
  const urls = new Set<string>();
  context.on("request", (request) => urls.add(request.url()));
  await page.goto("./");
  await solve(page, { Evaluations: 10_000 });
  expect([...urls].filter((url) => !url.startsWith(site.url))).toEqual([]);
  expect(
    [...urls].filter((url) => url.includes(".wasm")),
    "the page and the solver",
  ).toHaveLength(2);
  let bytes = 0;
  for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  console.log(`first load: ${Math.round(bytes / 1000)} kB gzipped`);
  expect(bytes).toBeLessThanOrEqual(700_000);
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
