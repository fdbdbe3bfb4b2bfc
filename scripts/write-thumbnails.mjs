/**
 * `npm run thumbnails [ID...]`: photographs the first pane of those gallery entries, or of each that has no thumbnail.
 * With SHOTS set to a folder, the whole page is saved there too, for looking over.
 */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { launchOptions } from "./chromium.mjs";
import { ROOT } from "./setup.mjs";

const SIZE = { width: 320, height: 180 };
/** Words cannot be read at this size, and a pane of the thumbnail's shape needs no cropping. */
const BARE = `
  .panes > :is(:first-child, :has(.surface-grip)) .pane-body { position: fixed; inset: 0 auto auto 0; z-index: 9; width: 560px; height: 315px; background: #fff }
  .panes svg text { display: none }`;

const folder = join(ROOT, "public", "thumbnails");
const fileOf = (id) => join(folder, `${id}.webp`);
const all = readdirSync(join(ROOT, "gallery", "entries")).map((file) => file.replace(".json", ""));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all.filter((id) => !existsSync(fileOf(id)));

async function settle(page) {
  for (let twice = 0; twice < 2; twice++) {
    await page.waitForTimeout(150);
    await page.waitForSelector('main[aria-busy="false"] .pane', { timeout: 120_000 });
  }
}

/** Chromium's screenshots are PNG or JPEG, and its canvas writes WebP. */
const shrunk = (page, png) =>
  page.evaluate(
    async ([bytes, { width, height }]) => {
      const blob = new Blob([Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0))]);
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas
        .getContext("2d")
        .drawImage(
          await createImageBitmap(blob, { resizeWidth: width, resizeHeight: height, resizeQuality: "high" }),
          0,
          0,
        );
      return canvas.toDataURL("image/webp", 0.72).split(",")[1];
    },
    [png.toString("base64"), SIZE],
  );

mkdirSync(folder, { recursive: true });
const server = createServer(sirv(join(ROOT, "dist", "site")));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
    bypassCSP: true,
  });
  page.on("pageerror", (error) => console.error(error.message));
  for (const id of wanted) {
    const begun = performance.now();
    await page.goto(`http://127.0.0.1:${server.address().port}/#g=${id}`);
    await settle(page);
    console.log(`${id} settled in ${((performance.now() - begun) / 1000).toFixed(1)} s`);
    if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${id}.png`) });
    const style = await page.addStyleTag({ content: BARE });
    await settle(page);
    const png = await page.locator(".pane-body").first().screenshot();
    writeFileSync(fileOf(id), Buffer.from(await shrunk(page, png), "base64"));
    await style.evaluate((element) => element.remove());
  }
} finally {
  await browser.close();
  server.close();
}
