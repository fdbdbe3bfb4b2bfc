import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.mjs";

/**
 * Set DESCENT_LAB_URL to test a lab that is already running, such as `npm run dev`. Otherwise the built site is served
 * on a free port, and Playwright sets the variable from the named group below before its workers read this file.
 */
const baseURL = process.env.DESCENT_LAB_URL || undefined;

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  outputDir: "test-results/browser",
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    // Each test would fetch the whole site. The one that is about working offline allows it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: baseURL
    ? undefined
    : { command: "node dist/node/cli.js serve --port 0", wait: { stdout: /is at (?<descent_lab_url>\S+)/ } },
});
