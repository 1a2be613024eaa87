// Files into and out of the page, the way that a user moves them.

import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {string | { name: string, content: string | Uint8Array }} Dropped A path, or a file made on the spot. */

/**
 * Drags files onto the middle of the window and drops them together.
 * @param {Page} page
 * @param {Dropped[]} files
 */
export async function drop(page, ...files) {
  await page.locator("input[type=file]").first().waitFor({ state: "attached" });
  await page.evaluate(dispatchDrop, files.map(encode));
}

/** @type {(file: Dropped) => string} */
export const nameOf = (file) => (typeof file === "string" ? basename(file) : file.name);

/** @type {(file: Dropped) => { name: string, base64: string }} */
export function encode(file) {
  const content = typeof file === "string" ? readFileSync(file) : file.content;
  return { name: nameOf(file), base64: Buffer.from(content).toString("base64") };
}

/**
 * Runs in the page.
 * @param {{ name: string, base64: string }[]} files
 */
export async function dispatchDrop(files) {
  const dataTransfer = new DataTransfer();
  for (const { name, base64 } of files) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    dataTransfer.items.add(new File([bytes], name));
  }
  for (const type of ["dragenter", "dragover", "drop"]) {
    await new Promise((resolve) => setTimeout(resolve));
    const target = document.elementFromPoint(innerWidth / 2, innerHeight / 2) ?? document.body;
    const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true });
    // A browser only drops where the page has cancelled "dragover".
    if (target.dispatchEvent(event) && type !== "dragenter") throw new Error(`the page ignored ${type}`);
  }
}

/**
 * Clicks a button and returns the file that it downloads. The file lasts as long as the page.
 * @param {import("@playwright/test").Locator} button
 * @returns {Promise<{ name: string, path: string, bytes: Buffer, text: string }>}
 */
export async function download(button) {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  const path = await file.path();
  const bytes = readFileSync(path);
  return { name: file.suggestedFilename(), path, bytes, text: bytes.toString() };
}
