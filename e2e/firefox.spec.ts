/** Playwright drives only its own build of Firefox, so Puppeteer drives the one that is installed. */
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { FIREFOX_SETTING, systemFirefox } from "../scripts/firefox.mjs";

test("in Firefox the lab runs, reruns after an edit, sweeps and proves", async ({ baseURL }) => {
  const executablePath = systemFirefox();
  const lack = `Firefox is not on PATH and ${FIREFOX_SETTING} is not set, so its test is skipped.`;
  if (!executablePath) console.warn(lack);
  test.skip(!executablePath, lack);

  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.setViewport({ width: 1440, height: 900 });
    const shows = (selector: string) =>
      page.waitForSelector(`main[aria-busy="false"] ${selector}`, { timeout: 60_000 });
    const results = () => page.$eval('table[aria-label="Results"]', (table) => table.textContent);

    await page.goto(`${baseURL}#g=momentum`);
    await shows('.badge[data-status="converged"]');
    await shows(".pane canvas");
    const before = await results();
    await page.focus('button[aria-label^="Start point"]');
    for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowRight");
    await expect.poll(results).not.toBe(before);

    for (const [id, sign] of [
      ["tuning-map", ".cell-keys"],
      ["adversary", '.badge[data-status="certified"]'],
    ]) {
      await page.evaluate((hash) => location.assign(hash), `#g=${id}`);
      await shows(sign);
      expect(await page.$eval("#root", (root) => root.innerHTML)).not.toMatch(/NaN|role="alert"/);
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
