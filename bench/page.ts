/** The built lab in Chromium. */
import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";
import { siteServer } from "../cli/site-server.ts";
import { launchOptions } from "../scripts/chromium.mjs";

/** In milliseconds, at 60 Hz. */
export const FRAME = 1000 / 60;

export interface OpenLab {
  readonly page: Page;
  /** The paths that the server has been asked for. */
  readonly asked: ReadonlySet<string>;
  /** Goes to a fragment, and waits until it is drawn. */
  open(hash: string): Promise<void>;
}

export async function withLab<T>(work: (lab: OpenLab) => Promise<T>): Promise<T> {
  const asked = new Set<string>();
  const server = siteServer("dist/site").on("request", ({ url = "" }) => asked.add(url));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    async function open(hash: string): Promise<void> {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${hash}`);
      for (let twice = 0; twice < 2; twice++) {
        await page.waitForTimeout(100);
        // A locator, since a handle to the pane would keep it and its outcome alive.
        await page.locator('main[aria-busy="false"] .pane').first().waitFor({ timeout: 60_000 });
      }
    }
    return await work({ page, asked, open });
  } finally {
    await browser.close();
    server.close();
  }
}
