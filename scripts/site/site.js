// Turns Trunk's output into the site that is published.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder */
export function finishSite(folder) {
  const index = join(folder, "index.html");
  let html = readFileSync(index, "utf8");
  html = replace(html, /<meta charset[^>]*>/, `$&${securityPolicy(html)}`);
  writeFileSync(index, html);
}

/** @type {(html: string, pattern: RegExp, replacement: string) => string} */
function replace(html, pattern, replacement) {
  if (!pattern.test(html)) throw new Error(`index.html has nothing like ${pattern}`);
  return html.replace(pattern, replacement);
}

/**
 * A policy that keeps the page to its own origin. It is a tag because static hosts send no headers.
 * @param {string} html
 * @returns {string}
 */
function securityPolicy(html) {
  const inlineScripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)]
    .filter(([, code]) => code)
    .map(([, code]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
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
