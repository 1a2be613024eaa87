// What makes Trunk's files a site: its security policy and its service worker.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const SERVICE_WORKER = "service-worker.js";

/** @type {(content: string | Buffer) => string} */
const integrity = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** A folder's index.html is cached under the folder's address. @type {(path: string) => string} */
const address = (path) => path.replace(/(^|\/)index\.html$/, "$1") || "./";

/** @param {string} folder */
export function addSecurityPolicy(folder) {
  const index = join(folder, "index.html");
  const html = readFileSync(index, "utf8");
  const charset = /<meta charset[^>]*>/;
  if (!charset.test(html)) throw new Error("index.html needs a <meta charset> for the policy to follow");
  writeFileSync(index, html.replace(charset, `$&${securityPolicy(html)}`));
}

/**
 * Writes the service worker, with the hash of every file. Any change to a file so changes the
 * service worker too, which is how browsers learn of a new deployment.
 * @param {string} folder
 * @param {string} build The id that the page asks for its workers with.
 */
export function addServiceWorker(folder, build) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path !== SERVICE_WORKER && statSync(join(folder, path)).isFile())
    .sort();
  const files = Object.fromEntries(
    paths.map((path) => [address(path), integrity(readFileSync(join(folder, path)))]),
  );
  const deployment = JSON.stringify({ build, hash: integrity(JSON.stringify(files)), files });
  const code = readFileSync(new URL(`../../web/static/${SERVICE_WORKER}`, import.meta.url), "utf8");
  writeFileSync(join(folder, SERVICE_WORKER), `const DEPLOYMENT = ${deployment};\n${code}`);
}

/**
 * A policy that keeps the page to its own origin. It is a tag because static hosts send no headers.
 * @param {string} html
 * @returns {string}
 */
function securityPolicy(html) {
  const inlineScripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)]
    .filter(([, code]) => code)
    .map(([, code]) => `'${integrity(code)}'`);
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${inlineScripts.join(" ")}`,
    // Views set positions and colours in style attributes, and charts are exported through images.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`;
}
