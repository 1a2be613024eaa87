// Input that arrives the moment that something is drawn, as it can on a busy machine.

import type { Page } from "@playwright/test";
import { instanceMenu } from "./support/controls.js";
import { expect, test } from "./support/index.ts";
import { button, open, tiny } from "./support/solve.ts";

/** Sends an event to the body as soon as the selector matches, while every task seems long to Yew. */
async function sendOnceDrawn(page: Page, selector: string, type: string, key = ""): Promise<void> {
  await page.evaluate(
    ([selector, type, key]) => {
      const now = Date.now;
      let lead = 0;
      Date.now = () => {
        lead += 20;
        return now() + lead;
      };
      new MutationObserver((_, observer) => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        Date.now = now;
        document.body.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true }));
      }).observe(document.body, { subtree: true, childList: true, attributes: true });
    },
    [selector, type, key] as const,
  );
}

test("a lesson takes a key at once", async ({ page }) => {
  await open(page, tiny());
  await sendOnceDrawn(page, ".telling", "keydown", "PageDown");
  await button(page, "Learn").click();
  await expect(page).toHaveURL(/step=2$/);
});

test("a menu closes at a press elsewhere at once", async ({ page }) => {
  await open(page, tiny());
  await sendOnceDrawn(page, ".instance-menu > [aria-expanded=true]", "pointerdown");
  await instanceMenu(page).click();
  await expect(instanceMenu(page)).toHaveAttribute("aria-expanded", "false");
});
