import { defineConfig } from "@playwright/test";
import { chromiumOptions, headlessShellPath } from "./tests/support/browsers.js";

const { executablePath, args } = chromiumOptions();

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: "100%",
  // The solver takes every core that it can get, so tests are given time.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    launchOptions: { executablePath: headlessShellPath() ?? executablePath, args },
    screenshot: "only-on-failure",
    // It would hide requests from `page.route`. The offline tests allow it.
    serviceWorkers: "block",
  },
});
