// A plain static server, like the simplest host that the page must work on.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** @typedef {{ url: string, close: () => Promise<void> }} Site */

/**
 * Serves `folder` on the loopback address, under `base`. Port 0 is any free one.
 * @param {string} folder
 * @param {{ port?: number, base?: string }} [options]
 * @returns {Promise<Site>}
 */
export async function serve(folder, { port = 0, base = "/" } = {}) {
  const server = createServer(async (request, response) => {
    try {
      // Parsing removes every "..", and nothing is decoded afterwards.
      const { pathname } = new URL(request.url ?? "/", "http://localhost");
      if (pathname === "/" && base !== "/") return void response.writeHead(302, { Location: base }).end();
      if (!pathname.startsWith(base)) throw new Error("outside the site");
      const file = join(folder, pathname.slice(base.length), pathname.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
