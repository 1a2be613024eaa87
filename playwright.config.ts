import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/support/browsers.js";

export default defineConfig({
  testDir: "tests",
  // The solver takes every core that it can get, so tests take turns and are given time.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    launchOptions: chromiumOptions(),
    screenshot: "only-on-failure",
    // It would hide requests from `page.route`. The offline tests allow it.
    serviceWorkers: "block",
  },
});
